"""Targets, and a sweep's answer to "how much is enough", in the terminal, the files and the page."""
import re

from selenium.webdriver.support.ui import Select

from pages import BrowserTest

PLACES, RATE = "buffers.paint_to_assembly.capacity", "disruptions.0.rate"
SWEEP = {PLACES: [30, 2, *range(4, 30, 2)], RATE: ["20%", "5%", "10%"]}
PRICES = {"currency": "EUR", "each": {"lost_launches": 1500, PLACES: 40}}


class HowMuchTest(BrowserTest):
    def test_the_least_that_loses_no_launch_is_that_of_the_runs_and_is_framed_on_sorted_axes(self):
        summary = self.simulate(sweep=SWEEP, compare=None)
        runs = self.rows("results/runs.csv")
        least = [2 + max(int(run[PLACES]) for run in runs if float(run[RATE]) == rate and float(run["lost_launches"]))
                 for rate in (0.05, 0.1, 0.2)]
        self.assertEqual([(need["at"][RATE], need["least"]) for need in summary["enough"][0]["needs"]],
                         list(zip((0.05, 0.1, 0.2), least)))
        (sentence,) = [finding["text"] for finding in summary["findings"] if finding["kind"] == "enough"]
        self.assertEqual([int(places) for places in re.findall(r"(\d+) at disruptions", sentence)], least)
        self.open()
        self.assertEqual(self.texts(".enough td:first-child"), ["5%", "10%", "20%"])
        self.assertEqual(self.texts("#sweep .heat [scope=col]"), ["5%", "10%", "20%"])
        self.assertEqual(self.texts("#sweep .heat [scope=row]"), [str(places) for places in range(2, 31, 2)])
        self.assertEqual(sorted(self.script("""return [...document.querySelectorAll("#sweep .just-enough")]
            .map((cell) => [cell.cellIndex, Number(cell.parentNode.cells[0].textContent)])""")),
                         [[column, places] for column, places in enumerate(least, 1)])

    def test_with_targets_the_answer_opens_with_what_is_enough(self):
        summary = self.simulate(sweep={PLACES: [2, 30]}, compare=None, targets={"lost_launches": "<= 2"})
        self.assertIn(f"the plant needs {PLACES}=30", summary["answer"][0])

    def test_no_figure_reads_as_zero_unless_it_is_and_an_outlier_leaves_the_others_their_shades(self):
        summary = self.simulate(sweep={PLACES: [10, 20, 30], RATE: ["5%", "10%"]}, compare=None, replications=1)
        for case, mean in zip(summary["cases"], [90000, 12, 3, 0.25, 0.0004, 0]):
            case["kpis"]["lost_launches"]["mean"] = mean
        self.redraw(summary)
        self.assertEqual([text for text in self.texts("#sweep .heat td")], ["90,000", "12", "3", "0.25", "0.0004", "0"])
        greens = self.script("""return [...document.querySelectorAll("#sweep .heat td")]
            .map((cell) => Number(cell.style.backgroundColor.match(/\\d+/g)[1]))""")
        self.assertGreater(min(lighter - darker for darker, lighter in zip(greens, greens[1:])), 20)

    def test_each_case_meets_or_misses_the_targets_and_other_targets_need_no_new_runs(self):
        first = self.simulate()
        shares = [case["kpis"]["in_sequence"] for case in first["cases"]]
        limit = f">= {50 * (shares[0]['low'] + shares[1]['high']):.1f}%"
        summary = self.simulate("--resume", targets={"in_sequence": limit, "wip": "< 1000"})
        self.assertEqual(summary["timing"]["runs_made"], 0)
        self.assertEqual([case["missed_targets"] for case in summary["cases"]], [[], ["in_sequence"]])
        self.open()
        self.assertEqual(self.texts("[data-kpi=in_sequence] .standing"), ["met", "missed"])
        self.assertIn("misses its target for the share in sequence", self.texts(".answer")[0])

    def test_a_wrong_target_is_refused_before_the_folder_is_touched(self):
        self.simulate(replications=1)
        for command in (["check"], ["run", "--force"]):
            refusal = self.takt(*command, "plant.yaml", "--set", "targets={in_sequenze: '>= 95%'}", status=2).stderr
            self.assertRegex(refusal, "(?s)is not a KPI.*in_sequence")
        self.assertEqual(self.json("results/summary.json")["kind"], "run")

    def test_a_limit_without_its_quotes_is_told_to_get_them(self):
        self.write("plant.yaml", "targets:\n  in_sequence: >= 95%\n")
        self.assertRegex(self.takt("check", "plant.yaml", status=2).stderr, r'plant.yaml:2: .*in quotes, like ">= 95%"')

    def test_saved_tables_have_the_point_as_typed_and_as_a_number_and_the_cost_of_a_year(self):
        summary = self.simulate(sweep={RATE: ["5%", "10%"]}, costs=PRICES, replications=2)
        self.open()
        for row, case in zip(self.saved("#sweep", "cases.csv"), summary["cases"], strict=True):
            self.assertEqual((row[RATE], float(row[RATE + "_value"]), float(row["cost_per_year"])),
                             (case["factors_as_typed"][RATE], case["factors"][RATE], case["costs"]["per_year"]["mean"]))
        Select(self.find("#point select")).select_by_visible_text("5%")
        self.assertEqual({(row["case"], row[RATE], row[RATE + "_value"]) for row in self.saved("#kpis", "kpis.csv")},
                         {("0", "5%", "0.05"), ("1", "5%", "0.05")})

    def test_on_a_phone_a_long_name_leaves_the_cost_axis_its_room(self):
        self.simulate(costs=PRICES | {"fixed": 40000}, replications=1, compare={
            "Today: carry on as planned, without resequencing at all": {}, "greedy": {"policy.kind": "greedy"}})
        self.use_a_phone()
        self.open()
        spans = self.script("""const chart = Chart.getChart(document.querySelector("#answer canvas"));
            const {x} = chart.scales;
            return x.ticks.map(({value, label}) => [-1, 1].map((side) =>
                x.getPixelForValue(value) + side * chart.ctx.measureText(label).width / 2))""")
        self.assertGreater(len(spans), 1)
        self.assertGreater(min(after[0] - before[1] for before, after in zip(spans, spans[1:])), 4)

    def test_without_scripts_a_tuning_has_its_headline(self):
        summary = self.simulate(command="tune", compare=None, costs=PRICES, replications=2,
                                tune={"vary": {PLACES: [10, 20]}, "minimise": "cost"})
        page = (self.folder / "results/report.html").read_text(encoding="utf-8")
        self.assertRegex(summary["answer"][0], f"^(Choose|Keep) {PLACES}=")
        self.assertIn(f'<div class="answer"><p>{summary["answer"][0]}</p>', page)
