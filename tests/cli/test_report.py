"""The sections of report.html as a browser shows them, and `takt report`."""
import fcntl
import json
import re

from selenium.webdriver.support.ui import Select

from harness import EXAMPLES
from pages import DEADLOCK, INKED_CANVASES, PLANT, BrowserTest, SmallPlantTest

RULES = {"sunroof": (1, 3), "hybrid": (2, 5)}
FOLDED = ("trade-off", "weeks", "rules", "hurts", "close-up", "replay")


def violations(cars, first, last):
    """`cars` maps a position to a row of trace/cars.csv."""
    def carried(option, end, window):
        return sum(option in cars[at]["options"].split("|") for at in range(end - window + 1, end + 1))
    return sum(max(0, carried(option, end, window) - most)
               for option, (most, window) in RULES.items() for end in range(first, last + 1))


class PageTest(BrowserTest):
    def test_a_comparison_answers_first_and_its_table_equals_the_summary(self):
        summary = self.simulate()
        self.open("plant", "kpis", *FOLDED)
        self.assertEqual(self.folded, [*FOLDED, "provenance"])
        self.assertEqual(self.texts(".answer > p"), [
            text.replace("`continue`", "carrying on with the plan").replace("`greedy`", "picking the best next car")
            for text in summary["answer"]])
        self.assertEqual(self.texts(".warnings li"), [text.replace("`", "") for text in summary["warnings"]])
        self.assertEqual(self.texts("#provenance div > code"), [summary["command"]])
        self.assertEqual(len(self.script(INKED_CANVASES)), 9)
        self.assert_table_shows(summary, [0, 1])
        self.assertEqual(self.texts("[data-kpi=violations] .verdict, [data-kpi=in_sequence] .verdict"),
                         ["better", "worse"])

    def test_a_tie_is_rounded_to_the_even_digit_as_in_the_terminal(self):
        summary = self.simulate(replications=1, compare={name: {} for name in "abcde"})
        means = [10.25, 0.25, 0.75, 0.35, 0.45]  # as doubles, the last two are no ties
        for case, mean in zip(summary["cases"], means):
            case["kpis"]["violations_per_100"]["mean"] = mean
        self.redraw(summary)
        self.assertEqual(self.texts("[data-kpi=violations_per_100] .mean"), ["10.2", "0.2", "0.8", "0.3", "0.5"])

    def test_the_command_to_repeat_says_when_it_needs_force(self):
        self.simulate(replications=1)
        self.open()
        self.assertIn("add --force or give another --out", self.texts("#provenance dd .note")[0])
        self.simulate("--force", replications=1)
        self.open()
        self.assertEqual(self.texts("#provenance dd .note"), [])

    def test_warnings_set_keys_as_code_and_keep_the_backquotes_of_names(self):
        names = "(in `a and b`, it`s, x`y`z, `<img src=x>`)"
        warning = f"o`clock: `warmup: auto` and `tune.trials` {names}"
        self.redraw(self.simulate(replications=1) | {"warnings": [warning]})
        self.assertEqual(self.texts(".warnings code"), ["warmup: auto", "tune.trials"])
        self.assertEqual(self.texts(".warnings li"), [f"o`clock: warmup: auto and tune.trials {names}"])

    def test_closed_days_are_not_drawn_as_days_without_output(self):
        self.simulate(horizon="16w", compare=None, replications=1)  # too long for shifts, so its periods are days
        self.open()
        (output,) = self.curves("#weeks")[1]
        self.assertEqual(len(output), 16 * 5)
        self.assertGreater(min(point["y"] for point in output), 30)

    def test_the_close_up_counts_what_the_trace_holds(self):
        self.simulate("--trace", replications=1)
        self.open()
        first, last = map(int, re.search(r"position (\d+) to (\d+)", self.texts("#close-up .note")[0]).groups())
        trace = self.rows("results/trace/cars.csv")
        orders = [{int(car[place]): car for car in trace if car["run"] == run and car[place]}
                  for run, place in [("1", "planned"), ("1", "position"), ("2", "position")]]
        expected = [violations(cars, first, last) for cars in orders]
        self.assertEqual([int(text.split()[0]) for text in self.texts(".strip figcaption > span")], expected)
        self.assertGreater(expected[1], 0)
        tips = [tip.partition(":")[0] for tip in self.texts(".strip title")]
        self.assertEqual(tips, [cars[position]["id"] for cars in orders for position in range(first, last + 1)])
        blocked = {block["planned"] for block in self.rows("results/trace/blocks.csv") if block["run"] == "1"}
        marked = {re.search(r"planned (\d+)", tip)[1] for tip in self.texts(".strip .held title")}
        self.assertTrue(marked)
        self.assertLessEqual(marked, blocked)

    def test_with_a_start_the_axes_and_the_clock_have_dates_and_the_weeks_mark_breakdowns(self):
        shops = PLANT["shops"] | {"paint": PLANT["shops"]["paint"] | {"mtbf": "1h", "mttr": "5min"}}
        summary = self.simulate(start="2026-02-26", shops=shops, compare=None, warmup=0)
        self.open()
        days = self.script("""return Chart.getChart(document.querySelector("#weeks canvas")).scales.x.ticks
            .map(({label}) => label.join(" "))""")
        self.assertEqual(days[:4], ["Thu 26 Feb", "Fri 27 Feb", "Mon 2 Mar", "Tue 3 Mar"])
        self.assertRegex(self.texts(".clock")[0], r"^(Thu 26|Fri 27) Feb 2026, 0[67]:\d\d$")
        (minutes,) = self.curves("#weeks")[-1]
        self.assertAlmostEqual(sum(point["y"] for point in minutes),
                               7 * 120 * summary["cases"][0]["kpis"]["paint_down"]["mean"], delta=0.1)

    def test_the_trade_off_of_two_keys_has_a_chart_for_each_value_of_the_second(self):
        self.simulate(replications=2, sweep={"disruptions.0.rate": ["5%", "10%", "20%"],
                                             "buffers.paint_to_assembly.capacity": [10, 30]})
        self.open()
        self.assertEqual(self.texts("#trade-off figcaption b"),
                         [f"{places} places in the buffer before assembly" for places in (10, 30)])
        self.assertEqual([list(map(len, chart)) for chart in self.curves("#trade-off")], [[3, 3], [3, 3]])

    def test_names_made_of_markup_are_shown_and_saved_as_typed(self):
        name = "</title></script><script>console.log(1)</script><!-- <b>&amp; {{data}} \"ü\""
        variant, option = "=1+1 <img src=x>, \"v\"", "<i>roof</i>"
        self.simulate(name=name, compare={"plain": {}, variant: {"policy.kind": "greedy"}},
                      options={option: PLANT["options"]["sunroof"]})
        self.open("plant", "kpis", *FOLDED)
        self.assertEqual(self.texts("h1"), [name])
        self.assertEqual(self.browser.title, f"{name} · takt")
        self.assertIn(variant, self.texts(".answer")[0])
        self.assertEqual(self.texts(".kpis .marked"), ["plain", variant])
        self.assertEqual(self.texts(".options span:first-child"), [option] * 3)
        self.assertEqual(self.texts("img"), [])
        self.assertEqual({row["variant"] for row in self.saved("#kpis", "kpis.csv")}, {"plain", "'" + variant})

    def test_one_case_with_one_replication_and_no_options_leaves_the_empty_sections_out(self):
        self.takt("run", EXAMPLES / "tandem.yaml", "--set", "replications=1", "--set", "horizon=2d")
        self.open("plant", "causes", "kpis", "weeks", "hurts", "replay")
        self.assertNotIn("±", self.texts("#kpis")[0])

    def test_a_sweep_of_one_key_has_curves_and_a_table_for_any_point(self):
        summary = self.simulate(sweep={"disruptions.0.rate": ["5%", "10%", "20%"]})
        self.open("plant", "kpis", "sweep", *FOLDED)
        means = [case["kpis"]["violations_per_100"]["mean"] for case in summary["cases"]]
        self.assertEqual([[(point["x"], point["y"]) for point in curve] for curve in self.curves("#answer")[0]],
                         [list(zip([0.05, 0.1, 0.2], means[variant::2])) for variant in (0, 1)])
        Select(self.find("#point select")).select_by_visible_text("20%")
        self.assert_table_shows(summary, [4, 5])
        self.assertEqual([float(row["violations_per_100"]) for row in self.saved("#sweep", "cases.csv")], means)
        self.assert_sound()

    def assert_fills_the_undominated(self, *contests):
        front = []
        for cases in contests:
            points = [(case["kpis"]["mean_displacement"]["mean"], case["kpis"]["violations_per_100"]["mean"])
                      for case in cases]
            front += [(x, y) for x, y in points if not any(a <= x and b <= y and (a, b) != (x, y) for a, b in points)]
        filled = self.script("""return Chart.getChart(document.querySelector("#trade-off canvas")).data.datasets
            .flatMap((set) => set.data.filter((_, at) => set.pointBackgroundColor[at] === set.borderColor))""")
        self.assertCountEqual([(point["x"], point["y"]) for point in filled], front)
        self.assertLess(len(front), sum(map(len, contests)))

    def test_the_trade_off_of_a_sweep_judges_each_point_apart_and_joins_a_variant_in_order(self):
        summary = self.simulate(sweep={"disruptions.0.rate": ["20%", "5%", "10%"]}, compare={
            "slow": {"disruptions.0.interval": 40}, "continue": {}, "greedy": {"policy.kind": "greedy"}})
        self.open()
        self.assert_fills_the_undominated(*(summary["cases"][at:at + 3] for at in (0, 3, 6)))
        self.assertEqual([[point["name"] for point in line] for line in self.curves("#trade-off")[0]],
                         [["5%", "10%", "20%"]] * 3)

    def test_the_trade_off_of_a_lone_variant_judges_across_its_sweep(self):
        summary = self.simulate(sweep={"disruptions.0.rate": ["5%", "10%", "20%"]}, compare=None)
        self.open()
        self.assert_fills_the_undominated(summary["cases"])

    def test_the_trade_off_shortens_long_names_and_writes_them_inside_the_plot(self):
        self.simulate(compare={"Today: carry on as planned, without resequencing at all": {},
                               "greedy": {"policy.kind": "greedy"}})
        self.open()
        written = self.script("""const chart = Chart.getChart(document.querySelector("#trade-off canvas"));
            const {ctx, chartArea: {left, right}} = chart, inside = {};
            ctx.fillText = (text, x) => inside[text] = left < x && x + ctx.measureText(text).width < right;
            chart.draw();
            return inside""")
        self.assertTrue(written["Today: carry on as planned,…"] and written["picking the best next car"])

    def test_a_sweep_of_two_keys_has_a_heat_map_for_each_variant_and_fits_a_phone(self):
        summary = self.simulate(replications=2, sweep={"disruptions.0.rate": ["5%", "10%", "20%"],
                                                       "buffers.paint_to_assembly.capacity": [10, 30]})
        self.use_a_phone()
        self.open()
        self.assertEqual(self.script("return document.documentElement.scrollWidth"), 360)
        self.assertLessEqual(self.script("""return Math.max(...[...document.querySelectorAll("#sweep .figure")]
            .map((cell) => cell.getBoundingClientRect().right))"""), 360)
        Select(self.find("#sweep select")).select_by_visible_text("In sequence (%)")
        for text, case in zip(self.texts("#sweep .heat td"), summary["cases"][::2] + summary["cases"][1::2],
                              strict=True):
            self.assert_shows(text, 100 * case["kpis"]["in_sequence"]["mean"])

    def test_a_sweep_of_500_cases_stays_small(self):
        summary = self.simulate(horizon="2d", replications=2, sweep={
            "disruptions.0.interval": list(range(10, 35)), "buffers.paint_to_assembly.capacity": list(range(20, 30))})
        self.open()
        self.assertEqual(len(self.texts("#sweep .heat td")), 500)
        Select(self.find("#point select")).select_by_index(0)
        Select(self.find("#point label:last-child select")).select_by_index(1)
        self.assert_table_shows(summary, [2, 3])
        self.assertLess((self.folder / "results/report.html").stat().st_size, 2_000_000)

    def test_a_tuning_shows_its_trials_and_the_confirmed_winner(self):
        summary = self.simulate(command="tune", compare=None, tune={
            "vary": {"disruptions.0.rate": ["5%", "10%", "20%"]}, "match": {"in_sequence": "90%"}})
        self.open("plant", "kpis", "tune", *FOLDED)
        self.assert_table_shows(summary, [summary["tune"]["confirmed_case"]])
        (winner,), *others = self.curves("#tune")[1]
        self.assertEqual(self.texts("#trade-off .legend li")[:2], ["trial", "the winner"])
        self.assertEqual(winner["x"], summary["tune"]["best"]["disruptions.0.rate"])
        self.assertEqual(1 + sum(map(len, others)), len(summary["tune"]["trials"]))

    def test_an_infeasible_tuning_has_no_winner_and_its_nearest_trial_breaks_a_limit(self):
        self.simulate(command="tune", compare=None, tune={
            "vary": {"disruptions.0.rate": ["10%", "20%"]}, "minimise": "violations_per_100",
            "subject_to": {"in_sequence": ">= 100%"}})
        self.open()
        self.assertNotRegex(" ".join(self.texts("section:not(#answer)")), "winner|confirmation")
        self.assertEqual(self.texts("#tune td:first-child"),
                         ["1, the nearest, breaks a limit", "2, breaks a limit", "the nearest, run again"])
        self.assertEqual(self.script("""return Chart.getChart(document.querySelector("#tune canvas")).data.datasets
            .map((set) => set.pointBackgroundColor)"""), [["#fff"], ["#fff"]])

    def test_a_study_shows_the_means_of_its_csv_by_size_and_alpha(self):
        self.write("day.txt", "12 1 2\n1\n3\n0 4 1\n1 8 0\n")
        self.takt("study", "day.txt", "--solvers", "continue,vns", "--iterations", 1, "--out", "results")
        self.open("solvers", "sizes")
        rows = self.rows("results/study.csv")
        for chart, window in zip(self.curves("#sizes"), ["20", "50", "80"]):
            for curve, solver in zip(chart, ["continue", "vns"], strict=True):
                for mean, alpha in zip(curve, ["0.1", "0.3", "0.5", "0.7", "0.9"], strict=True):
                    cell = [float(row["objective"]) for row in rows
                            if (row["window"], row["solver"], row["alpha"]) == (window, solver, alpha)]
                    self.assertAlmostEqual(mean, sum(cell) / len(cell), places=4)
        self.assertRegex(self.texts(".answer p")[0], "^vns does best.* 135 problems")

    def test_failed_runs_are_told_and_the_other_variants_still_shown(self):
        stuck = {"shops.paint.rework": DEADLOCK}
        summary = self.simulate(status=1, compare={"sound": {}, "stuck": stuck})
        self.open("plant", "kpis", "weeks", "rules", "hurts", "close-up", "replay")
        self.assertIn(summary["failures"][0]["message"], self.texts(".warnings li")[0])
        self.assertEqual(self.texts("[data-kpi=launched] .mean")[1], "–")

    def test_a_sweep_whose_runs_all_fail_still_opens(self):
        shops = PLANT["shops"] | {"paint": PLANT["shops"]["paint"] | {"rework": DEADLOCK}}
        self.simulate(status=1, shops=shops, sweep={"disruptions.0.rate": ["5%", "10%"], "policy.window": [2, 3]})
        self.open("plant", "kpis", "sweep")

    def test_the_charts_take_the_width_of_the_paper_before_printing(self):
        self.simulate(replications=1)
        self.open()
        widths = """window.dispatchEvent(new Event(arguments[0]));
            return [...document.querySelectorAll("canvas")].map((canvas) => canvas.clientWidth)"""
        self.assertAlmostEqual(max(self.script(widths, "beforeprint")), (210 - 24) / 25.4 * 96, delta=1)
        self.assert_sound()
        self.assertGreater(max(self.script(widths, "afterprint")), 900)


class CommandTest(SmallPlantTest):
    def refusal(self, status=2):
        return self.takt("report", "results", status=status).stderr

    def test_the_report_is_written_again_from_the_folder_alone(self):
        self.simulate()
        report = self.folder / "results/report.html"
        first = report.read_bytes()
        report.unlink()
        (self.folder / "plant.yaml").unlink()
        self.assertEqual(self.takt("report", "results").stdout, "Report: results/report.html\n")
        self.assertEqual(report.read_bytes(), first)
        self.assertIn(b"Permission is hereby granted", first)

    def test_a_summary_may_be_very_long_or_saved_again_with_a_mark(self):
        summary = json.dumps(self.simulate(replications=1))
        report = self.folder / "results/report.html"
        first = report.read_bytes()
        for text in (summary + "\n" * 3_000_001, "\ufeff" + summary):
            report.unlink()
            self.write("results/summary.json", text)
            self.takt("report", "results")
            self.assertEqual(report.read_bytes(), first)

    def test_a_folder_without_results_is_refused_and_left_as_it_is(self):
        self.assertIn("not a folder of results", self.refusal())
        (self.folder / "results").mkdir()
        self.assertIn("not a folder of results", self.refusal())
        self.assertEqual(list((self.folder / "results").iterdir()), [])

    def test_unfinished_damaged_and_newer_results_are_refused_and_the_old_report_is_kept(self):
        summary = self.simulate()
        report = (self.folder / "results/report.html").read_bytes()
        for name, text, complaint in [
                ("summary.json", None, "unfinished.*--resume"),
                ("summary.json", json.dumps(summary)[:999], "summary.json: it is damaged"),
                ("summary.json", json.dumps(summary | {"cases": []}), "summary.json: it is damaged"),
                ("summary.json", json.dumps({"format": 2}), "its format is 2.*newer takt"),
                ("results.db", None, "results.db: it is missing"),
                ("results.db", "not a database", "results.db: it is damaged")]:
            with self.subTest(complaint):
                file = self.folder / "results" / name
                kept = file.rename(self.folder / "kept")
                if text is not None:
                    file.write_text(text)
                self.assertRegex(self.refusal(), complaint)
                kept.replace(file)
        self.assertEqual((self.folder / "results/report.html").read_bytes(), report)

    def test_a_folder_that_another_takt_holds_is_refused(self):
        self.simulate()
        with open(self.folder / "results/.lock") as lock:
            fcntl.flock(lock, fcntl.LOCK_EX)
            self.assertIn("in use", self.refusal(status=1))

    def test_a_scenario_whose_file_name_is_not_utf_8_gets_its_report(self):
        self.takt("run", self.write("caf\udce9.yaml", json.dumps(PLANT)).name)
        self.assertRegex((self.folder / "results/report.html").read_text(encoding="utf-8"), r"takt run \S*caf")
