"""Parts, their tables and trucks, the causes of lost launches, and investment."""
import json

from harness import TaktTest
from pages import BrowserTest

ORDERS = "id,Roof,tow\n" + "".join(f"c{k},{'glass' if k % 4 == 3 else 'steel'},{k % 2}\n" for k in range(40))
LINE = """\
start: 2026-03-02
horizon: 12h
warmup: 2h
replications: 2
orders: {file: orders.csv, plan: as-given}
options: {tow: {}}
shops: {body: {stations: 1, cycle: 30s}, paint: {stations: 1, cycle: 30s}, assembly: {stations: 1, cycle: 60s}}
buffers: {body_to_paint: {capacity: 5}, paint_to_assembly: {capacity: 30}}
policy: {kind: continue}
"""
SEATS = "parts: {seat: {supplier: North, stock: 45, deliveries: {every: 1h}}}\n"  # 15 launches an hour are lost


class PartsPlant(TaktTest):
    def setUp(self):
        super().setUp()
        self.write("orders.csv", ORDERS)

    def plant(self, more):
        return self.write("plant.yaml", LINE + more)

    def run_with(self, more, *flags):
        self.takt("run", self.plant(more), "--force", *flags)
        return self.json("results/summary.json")

    def trucks(self, more):
        self.run_with(more, "--trace")
        return [(row["part"], float(row["arrived"]) / 3600, int(row["quantity"]))
                for row in self.rows("results/trace/deliveries.csv") if row["run"] == "1" and row["arrived"]]


class PartsTest(PartsPlant):
    def test_each_car_takes_its_own_parts_and_a_call_off_replaces_them(self):
        trucks = self.trucks("parts:\n" + "".join(
            f"  {name}: {{{cars}stock: 500, deliveries: {{every: 4h, lead: 30min}}}}\n"
            for name, cars in (("seat", ""), ("hook", "for: tow, "), ("roof", "for: {Roof: glass}, "))))
        self.assertEqual(trucks[3:], [("seat", 8.5, 240), ("hook", 8.5, 120), ("roof", 8.5, 60)])

    def test_a_list_and_a_table_give_the_same_trucks_on_the_plants_clock(self):
        self.write("trucks.csv", "Deliveries\nTeil;Arrived;Pieces\nseat;2026-03-02T05:00Z;1.200\n"
                   "seat;2026-03-01T05:00Z;7\nhook;2026-03-02T02:00Z;9,0\nSEAT;2026-03-02T03:30Z;50\n")
        table = "{file: trucks.csv, columns: {at: Arrived, quantity: Pieces, part: Teil}}"
        for deliveries in (table, '[{at: "2026-03-02T05:00Z", quantity: 1200}, ["4:30", 50]]'):
            with self.subTest(deliveries):
                more = f"timezone: Europe/Berlin\nparts: {{seat: {{stock: 10, deliveries: {deliveries}}}}}"
                self.assertEqual(self.trucks(more), [("seat", 4.5, 50), ("seat", 6, 1200)])
        done = self.takt("check", "plant.yaml", "--set", f"parts.seat.deliveries={table}")
        self.assertIn("1250 pieces on 2 trucks, from 2026-03-02 04:30 to 2026-03-02 06:00", done.stdout)
        self.assertIn("arriving before the start", done.stderr)
        self.assertIn("`hook` on line 5", done.stderr)

    def test_a_table_of_parts_is_the_same_as_its_keys_and_gives_way_to_them(self):
        self.write("parts.csv", "Nr;for;supplier;stock;every;lead;late_rate;late_by\n"
                   "roof;Roof: glass;North;1.000;2h;1h;15%;exponential: 5h\nhook;tow;South;30;;;;\ntrim;;SOUTH;;;;;\n")
        tabled = self.run_with("parts_table: {file: parts.csv, decimal: comma, columns: {part: Nr}, "
                               "deliveries: {every: 1h}}\nsweep: {parts.hook.stock: [20, 30]}")
        written = self.run_with("""parts:
  roof: {for: {Roof: glass}, supplier: North, stock: 1000,
         deliveries: {every: 2h, lead: 1h, late: {rate: 15%, by: {exponential: 5h}}}}
  hook: {for: tow, supplier: South, stock: 30, deliveries: {every: 1h}}
  trim: {supplier: SOUTH}
sweep: {parts.hook.stock: [20, 30]}""")
        self.assertEqual([cause["supplier"] for cause in tabled["cases"][0]["causes"]], ["North", "South", "South"])
        self.assertEqual((tabled["cases"], tabled["answer"]), (written["cases"], written["answer"]))

    def test_mistakes_are_named_with_their_file_and_line(self):
        self.write("trucks.csv", "at,quantity\n1h,5\n2h,-5\n")
        self.write("hours.csv", "part,stock,every\nseat,5,2\n")
        self.write("slip.csv", "part,for,stock\nseat,,5\nhook,tov,5\n")
        for more, said in (
                ("parts: {seat: {stock: -1}}", "plant.yaml:10: `parts.seat.stock`"),
                ("parts: {seat: {for: tov}}", "plant.yaml:10: .*Did you mean `tow`"),
                ("parts: {seat: {for: {Rof: glass}}}", "plant.yaml:10: .*Did you mean `Roof`"),
                ("parts: {seat: {stock: 1, deliveries: {lead: 1h}}}", "plant.yaml:10: .*`every: 2h`"),
                ("parts: {seat: {stock: 1, deliveries: [{at: soon, quantity: 1}]}}", "plant.yaml:10: .*`soon`"),
                ("parts: {seat: {stock: 1, deliveries: [[2026-03-01, 1]]}}", "plant.yaml:10: .*before `start`"),
                ("parts: {seat: {stock: 1, deliveries: {file: trucks.csv}}}", "trucks.csv:3: .*`-5`"),
                ("parts: {file: slip.csv}", "plant.yaml:10: .*`parts_table`"),
                ("parts_table: {file: hours.csv}", "hours.csv:2: `2` has no unit"),
                ("parts_table: {file: slip.csv}", "slip.csv:3: .*Did you mean `tow`"),
                ("costs: {capital: 5}", "plant.yaml:10: .*`costs.years`")):
            with self.subTest(more):
                self.assertRegex(self.takt("check", self.plant(more), status=2).stderr, said)

    def test_check_says_by_how_much_the_trucks_fall_short_and_a_run_agrees(self):
        for stock, short in ((80, True), (92, False)):
            more = f"parts: {{hook: {{for: tow, stock: {stock}, deliveries: {{every: 2h, lead: 1h}}}}}}"
            said = self.takt("check", self.plant(more)).stderr
            self.assertEqual("uses 90 pieces in the 3h" in said and "10 too few" in said, short)
            self.assertEqual(self.run_with(more)["cases"][0]["kpis"]["stock_outs"]["mean"] > 0, short)
        self.assertIn("no car takes the part `roof`",
                      self.takt("check", self.plant("parts: {roof: {for: {Roof: glas}}}")).stderr)

    def test_a_part_that_is_never_short_is_no_choice(self):
        summary = self.run_with(SEATS + "compare: {today: {}, dream: {parts.seat.stock: null}}")
        self.assertEqual(summary["findings"][0]["kind"], "no_decision")

    def test_resampled_rows_that_name_cars_get_a_warning(self):
        self.write("log.csv", "from,until,id\n1h,2h,c3\n")
        done = self.takt("check", self.plant("disruptions: [{kind: replay, file: log.csv, resample: day}]"))
        self.assertIn("`resample` moves 1 row with a car's id", done.stderr)


class CausesTest(PartsPlant, BrowserTest):
    def test_the_answer_and_the_charts_rank_causes_and_suppliers(self):
        self.write("log.csv", "from,until,option\n125min,6h,tow\n")
        summary = self.run_with("parts: {seat: {supplier: North, stock: 500}, mat: {supplier: South}}\n"
                                "disruptions: [{kind: replay, name: strike, file: log.csv}]")
        lost = {cause["name"]: cause["lost_launches"]["mean"] for cause in summary["cases"][0]["causes"]}
        self.assertAlmostEqual(lost["strike"], 235 - 30, delta=2)  # 30 other cars pass before the store is full
        self.assertAlmostEqual(lost["strike"] + lost["seat"], 720 - 500, delta=2)
        self.assertIn("The first cause of lost launches is `strike`, with", " ".join(summary["answer"]))
        self.open()
        (shares, causes), (_, suppliers) = self.curves("#causes")
        self.assertEqual(([round(each) for each in causes], round(suppliers[0]), round(shares[-1])),
                         ([round(lost["strike"]), round(lost["seat"])], round(lost["seat"]), 100))
        self.assertIn("strike", self.texts("#plant .trouble h3")[0])

    def invest(self, capital):
        """Racks save 15 launches an hour at 100 each, and their 15 more seats cost 10 each in 10 hours."""
        variants = {"today": {}, "racks": {"parts.seat.stock": 60, "costs.capital": capital}}
        return self.run_with(SEATS + "costs: {years: 4, each: {lost_launches: 100, parts.seat.stock: 10}}\n"
                             f"compare: {json.dumps(variants)}")

    def test_capital_is_spread_over_its_years_and_has_a_payback(self):
        gross = (1500 - 15) * 24 * 364
        summary = self.invest(2 * gross)
        self.assertAlmostEqual(summary["decision"]["saving"]["mean"] / gross, 0.5, delta=0.01)
        self.assertAlmostEqual(summary["decision"]["payback_years"]["mean"], 2, delta=0.02)
        costs = summary["cases"][1]["costs"]
        self.assertAlmostEqual(sum(cause["amount"]["mean"] for cause in costs["causes"]) * costs["times_a_year"],
                               costs["per_year"]["mean"], delta=1)
        self.open()
        self.assertEqual(self.texts("[data-figure=payback] .value"), ["2 years"])

    def test_an_investment_that_outlasts_its_life_is_not_chosen_and_still_has_its_payback(self):
        decision = self.invest(6 * 1485 * 24 * 364)["decision"]
        self.assertEqual((decision["case"], decision["payback_years"]["case"]), (0, 1))
        self.assertAlmostEqual(decision["payback_years"]["mean"], 6, delta=0.06)
