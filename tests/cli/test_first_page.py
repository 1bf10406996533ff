"""What a plant manager reads of report.html: the first page, the plant and the money; and the report of a score."""
import base64
import json
import re
import shutil

from selenium.webdriver.support.ui import Select

from harness import ROOT
from pages import PLANT, BrowserTest

CAPACITY = "buffers.paint_to_assembly.capacity"
COSTS = {"currency": "EUR", "each": {"violations": 20, "reordered": 1, "lost_launches": 900, CAPACITY: 30}}


def amount(text):
    number, size = re.match(r"([\d,.]+)( million)?", text).groups()
    return float(number.replace(",", "")) * (1e6 if size else 1)


class FirstPageTest(BrowserTest):
    def figure(self, name):
        return self.texts(f"[data-figure={name}] .value")[0]

    def assert_one_sheet(self):
        """Chromium prints the first page alone."""
        self.script("document.querySelectorAll('main > :not(#answer)').forEach((part) => part.remove())")
        paper = base64.b64decode(self.browser.execute_cdp_cmd("Page.printToPDF", {"preferCSSPageSize": True})["data"])
        self.assertEqual(len(re.findall(rb"/Type /Page\b", paper)), 1)

    def test_a_priced_comparison_gives_the_choice_its_worth_and_its_catch_on_one_sheet(self):
        summary = self.simulate(costs=COSTS)
        self.open()
        self.assertRegex(self.texts(".answer p")[0], "^Choose picking the best next car: it saves about")
        self.assertAlmostEqual(amount(self.figure("money")) / summary["decision"]["saving"]["mean"], 1, delta=0.005)
        self.assert_shows(self.figure("violations_per_100"), summary["cases"][1]["kpis"]["violations_per_100"]["mean"])
        self.assertEqual(self.script("return [...document.querySelectorAll('.tile')].map((tile) => tile.classList[1])"),
                         ["better", None, "better", "worse"])
        (causes,) = self.curves("#answer")
        for bars, case in zip(zip(*causes), summary["cases"], strict=True):
            self.assertAlmostEqual(sum(bars) / case["costs"]["per_year"]["mean"], 1)
        self.assertNotRegex(self.texts("#answer")[0], r"greedy|[a-z]_[a-z]|`")
        self.assertEqual(self.find(".answer .variant").get_attribute("title"), "greedy")
        self.assert_one_sheet()

    def test_the_money_has_a_year_a_car_and_the_limits_of_each_price(self):
        summary = self.simulate(costs=COSTS)
        self.open()
        rows = {name: cells for name, *cells in self.script("""return [...document.querySelectorAll("#money tr")]
            .map((row) => [...row.cells].map((cell) => cell.textContent))""")}
        for name, key in (("A year in all", "per_year"), ("For each car", "per_car")):
            for cell, case in zip(rows[name], summary["cases"], strict=True):
                self.assertAlmostEqual(amount(cell) / case["costs"][key]["mean"], 1, delta=0.005)
        (least,) = [each["least"] for each in summary["decision"]["price_ranges"] if each["name"] == "violations"]
        self.assertAlmostEqual(amount(rows["Violations"][1]) / least["price"], 1, delta=0.005)

    def test_a_sweep_is_the_first_chart_and_a_standing_line_is_marked_in_it_on_one_sheet(self):
        summary = self.simulate(sweep={"disruptions.0.rate": {"from": "5%", "to": "30%", "step": "5%"},
                                       CAPACITY: [2, 20, 30]})
        self.open()
        Select(self.find("#sweep select")).select_by_visible_text("Violations per 100 cars")
        cases = summary["cases"][::2] + summary["cases"][1::2]
        marks = [text.startswith("!") for text in self.texts("#sweep .heat td")]
        self.assertEqual(marks, ["violations_per_100" in case["flattered"] for case in cases])
        self.assertIn(True, marks)
        self.assertEqual(len(self.texts("#answer .heat .best")),
                         sum(point["recommended"] is not None for point in summary["comparisons"]))
        self.assertIn("That is at 15% of cars blocked, as in the scenario", self.texts(".answer")[0])
        self.assert_one_sheet()

    def test_the_cheapest_buffer_is_set_against_the_one_given_and_a_far_dearer_trial_leaves_the_chart(self):
        summary = self.simulate(command="tune", compare=None, costs=COSTS, replications=10,
                                buffers=PLANT["buffers"] | {"paint_to_assembly": {"kind": "store", "capacity": 300}},
                                tune={"vary": {CAPACITY: [1, 10, 15, 20]}, "minimise": "cost"})
        self.use_a_phone()
        self.open()
        self.assertRegex(self.texts(".answer p")[0], f"^Choose {summary['tune']['best'][CAPACITY]} places in the "
                                                     "buffer before assembly: it saves about")
        self.assertAlmostEqual(amount(self.figure("money")) / summary["decision"]["saving"]["mean"], 1, delta=0.005)
        self.assertIn("One far dearer case", self.texts("#answer figcaption")[0])
        self.assertEqual(self.texts("#tune td:first-child")[-1], "as given")
        self.assertEqual(self.script("return document.documentElement.scrollWidth"), 360)

    def test_the_plant_shows_the_variant_that_is_picked_with_its_lanes_and_disruptions(self):
        bank = {"kind": "mix_bank", "capacity": 20, "lanes": 4, "return_lane": {"places": 3, "travel": "3min"}}
        self.simulate(replications=1, compare={"store": {}, "bank": {"buffers.paint_to_assembly": bank}})
        self.open()
        buffer = "#plant [data-key='buffers.paint_to_assembly']"
        Select(self.find("#plant select")).select_by_index(1)
        self.assertEqual((len(self.texts(f"{buffer} .lane")), len(self.texts(f"{buffer} .return"))), (4, 1))
        self.assertCountEqual(self.texts(f"{buffer} li"),
                              ["Places 20", "Lanes 4", "Places in the return lane 3", "Time to go round 3\xa0min"])
        self.assertIn("Share of cars blocked 15%", self.texts("#plant .trouble li"))
        Select(self.find("#plant select")).select_by_index(0)
        self.assertEqual(self.texts(f"{buffer} li"), ["Places 30"])

    def test_a_folder_of_release_1_0_gets_the_page_and_a_warning_about_its_answer(self):
        shutil.copytree(ROOT / "tests/cli/format-1/results", self.folder / "results")
        self.takt("report", "results")
        self.open("plant", "kpis", "trade-off", "weeks", "hurts", "close-up", "replay")
        self.assertEqual(len(self.texts(".tile")), 4)
        self.assertIn("release 1.0", self.texts(".warnings li")[0])

    def test_a_policy_that_this_takt_does_not_know_keeps_its_name(self):
        summary = self.simulate(replications=1, compare=None)
        summary["cases"][0]["scenario"]["policy"] = {"kind": "unheard_of", "number": 1}
        self.redraw(summary)
        self.assertIn("Into assembly: unheard_of", self.texts("#plant h3"))

    def real_week(self, late):
        """Three days of 40 cars, of which every eighth comes so many positions late."""
        ids = [f"<b>{car}" for car in range(120)]
        self.write("orders.csv", "id,day,sunroof,hybrid\n" + "".join(
            f"{ids[car]},2026-03-0{2 + car // 40},{int(car % 3 == 0)},{int(car % 4 == 0)}\n" for car in range(120)))
        self.write("launched.csv", "id\n" + "".join(
            f"{ids[car]}\n" for car in sorted(range(120), key=lambda car: car + (late + 0.5) * (car % 8 == 0))))
        return {"orders": {"file": "orders.csv", "plan": "as-given"}, "actual": {"file": "launched.csv"},
                "options": {name: {"ratio": option["ratio"]} for name, option in PLANT["options"].items()}}

    def score(self, late):
        self.takt("score", self.write("plant.yaml", json.dumps(PLANT | self.real_week(late))))
        return self.json("results/summary.json")["actual"]

    def test_a_score_shows_its_delays_days_options_and_latest_cars(self):
        actual = self.score(late=4)
        self.use_a_phone()
        self.open("days", "rules", "options", "latest", "kpis")
        self.assertEqual([self.figure("in_sequence"), self.figure("max_delay")], ["87.5%", "4 positions"])
        self.assertEqual(self.curves("#answer"), [[[50, 37.5, 0, 12.5]]])
        self.assertEqual(self.texts("#days td:first-child"), ["Mon 2 Mar", "Tue 3 Mar", "Wed 4 Mar"])
        self.assertEqual(self.texts("#options td:nth-child(4)"), ["87.5", "50.0"])
        self.assertEqual(self.texts("#latest td:first-child"), [f"<b>{car}" for car in range(0, 120, 8)])
        self.assertEqual([float(row["violations"]) for row in self.saved("#days", "days.csv")],
                         [day["violations"] for day in actual["days"]])
        self.assertEqual(self.script("return document.documentElement.scrollWidth"), 360)

    def test_a_score_of_a_perfect_sequence_has_no_latest_cars(self):
        self.score(late=0)
        self.open("days", "rules", "options", "kpis")

    def test_a_match_sets_the_real_spread_of_delays_beside_the_simulated_one(self):
        summary = self.simulate(command="tune", compare=None, **self.real_week(late=4), tune={
            "vary": {"disruptions.0.rate": {"from": "2%", "to": "30%"},
                     "disruptions.0.interval": {"from": 3, "to": 20}},
            "match": "actual"})
        self.open()
        ((real, simulated),) = self.curves("#answer")
        self.assertEqual([share for share in real if share], [50, 37.5, 12.5])
        self.assertAlmostEqual(sum(simulated), 100)
        self.assertRegex(self.texts(".answer p")[0], "the model fits the log")  # so short a log rules out little
        self.assertIn(" to ".join(summary["tune"]["spans"]["disruptions.0.rate"]), self.texts(".tile.setting")[0])
