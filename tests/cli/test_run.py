"""`takt run`: cases, intervals, replications, warm-up and drift."""
import math
import statistics

from harness import EXAMPLES
from plants import DEADLOCK, PlantTest, settings

T_OF_4_DEGREES = 2.7764451  # the 97.5 % point, from a table
POLICIES = ("--compare", "policy.kind=continue,greedy")
RATES = ("--sweep", "disruptions.0.rate=5%,20%")


class CasesTest(PlantTest):
    def test_every_variant_runs_at_every_point_of_a_sweep(self):
        self.takt("run", "blocking.yaml", *POLICIES, *RATES, "--sweep", "policy.window=2,4")
        cases = self.summary()["cases"]
        self.assertEqual([(case["variant"], *case["factors"].values()) for case in cases],
                         [(kind, rate, window) for rate in (0.05, 0.2) for window in (2, 4)
                          for kind in ("continue", "greedy")])
        self.assertEqual(["versus_baseline" in case for case in cases], [False, True] * 4)
        rows = self.rows("results/runs.csv")
        self.assertEqual(list(rows[0]), ["run", "case", "variant", "replication", "disruptions.0.rate",
                                         "policy.window", *cases[0]["kpis"]])
        self.assertEqual([(int(row["run"]), int(row["case"]), int(row["replication"])) for row in rows],
                         [(run + 1, run // 5, run % 5 + 1) for run in range(40)])

    def swept(self, *flags):
        self.takt("run", "blocking.yaml", "--force", *settings("replications=1", "horizon=7h"), *flags)
        return [typed for case in self.summary()["cases"] for typed in case["factors_as_typed"].values()]

    def test_a_range_is_swept_in_the_unit_of_its_key_and_ends_at_or_before_its_end(self):
        for flag, values in {"buffers.paint_to_assembly.capacity=20..70:20": ["20", "40", "60"],
                             "disruptions.0.rate=0.1..30%:10%": ["10%", "20%", "30%"],
                             "policy.price=0..0.3:0.1": ["0", "0.1", "0.2", "0.3"],
                             "warmup=1h..2h:30min": ["60min", "90min", "120min"],
                             "shops.body.cycle=30s..31s:0.5s": ["30s", "30.5s", "31s"],
                             "costs.fixed=-1..1:1": ["-1", "0", "1"], "seed=5..5:1": ["5"]}.items():
            with self.subTest(flag):
                self.assertEqual(self.swept("--sweep", flag), values)

    def test_a_range_in_the_scenario_gives_the_runs_of_its_list(self):
        self.swept("--set", "sweep={disruptions.0.rate: {from: 10%, to: 30%, step: 10%}}")
        ranged = self.read("results/runs.csv")
        self.swept("--sweep", "disruptions.0.rate=10%,20%,30%")
        self.assertEqual(ranged, self.read("results/runs.csv"))

    def test_a_bad_range_is_refused_with_its_cause(self):
        for flag, cause in {"seed=1..5": "FROM..TO:STEP", "seed=1..5:0": "does not rise",
                            "seed=5..1:1": "does not rise", "seed=1..5:0.5": "seed.step", "seed=1..:1": "seed.to",
                            "seed=0..999999999:1": "larger `step`",
                            "policy.kind=1..2:1": "takes a number", "sede=1..2:1": "spelling",
                            "disruptions.0.rate=50%..150%:50%": "rate.to"}.items():
            with self.subTest(flag):
                self.assertIn(cause, self.takt("run", "blocking.yaml", "--sweep", flag, status=2).stderr)

    def test_a_case_gives_the_same_runs_alone_as_in_a_sweep(self):
        self.takt("run", "blocking.yaml", *RATES)
        self.takt("run", "blocking.yaml", "--set", "disruptions.0.rate=0.2", "--out", "alone")
        self.assertEqual(self.summary()["cases"][1]["kpis"], self.summary("alone")["cases"][0]["kpis"])

    def test_the_scenario_in_the_summary_is_filled_in_and_gives_the_same_runs(self):
        self.takt("run", "blocking.yaml", "--set", 'calendar={shifts: ["6:00-14:00"]}', "--set", "warmup=90 min")
        scenario = self.summary()["cases"][0]["scenario"]
        self.assertEqual((scenario["seed"], scenario["warmup"], scenario["disruptions"][0]["rate"]), (1, 5400, 0.1))
        self.assertEqual(scenario["calendar"]["shifts"], ["06:00-14:00"])
        for key, seconds in {"without": 40, "with": 100, "length": 100}.items():
            self.assertAlmostEqual(scenario["options"]["sunroof"]["work"][key], seconds)
        self.write("again.json", self.query("SELECT scenario FROM cases")[0][0])
        self.takt("run", "again.json", "--out", "again")
        self.assertEqual(self.read("again/runs.csv"), self.read("results/runs.csv"))

    def test_names_stay_text(self):
        name = '=1+1, "x"); DROP TABLE runs; --'
        self.takt("run", "tandem.yaml", "--set", f"compare={{'{name}': {{}}, b: {{}}}}")
        self.assertEqual(self.summary()["cases"][0]["variant"], name)
        self.assertEqual(self.query("SELECT variant FROM cases")[0], (name,))
        self.assertEqual(self.rows("results/runs.csv")[0]["variant"], "'" + name)

    def test_a_set_that_every_case_overrules_is_pointed_out(self):
        done = self.takt("run", "blocking.yaml", *POLICIES, *settings("policy.kind=vns", "replications=1"))
        self.assertIn("--set `policy.kind` has no effect", done.stderr)
        self.assertNotIn("--set `replications`", done.stderr)

    def test_generated_orders_follow_the_seed_unless_they_have_their_own(self):
        def books(generate):
            self.takt("run", "tandem.yaml", "--sweep", "seed=1,2", "--trace", "--force", *settings(
                "replications=1", "options={roof: {ratio: 1/2, share: 30%}}", f"orders.generate={generate}"))
            cars = self.rows("results/trace/cars.csv")
            return [{car["id"] for car in cars if car["run"] == run and car["options"]} for run in "12"]

        first, second = books("{cars_per_day: 100, days: 1}")
        self.assertEqual((len(first), len(second)), (30, 30))
        self.assertNotEqual(first, second)
        self.assertEqual(books("{cars_per_day: 100, days: 1, seed: 2}"), [second, second])

    def test_a_failing_run_is_named_and_loses_no_other(self):
        done = self.takt("run", "tandem.yaml", *settings(DEADLOCK, "seed=7"),
                         "--sweep", "shops.paint.rework.places=1,0,2", status=1)
        self.assertRegex(done.stderr, r"case 1 \(.*places=0\), seed 7, replication 1: .*paint")
        self.assertEqual([row["case"] for row in self.rows("results/runs.csv")], list("00002222"))
        self.assertEqual([failure["case"] for failure in self.summary()["failures"]], [1] * 4)


class IntervalsTest(PlantTest):
    def assert_interval(self, found, samples):
        mean, half = statistics.mean(samples), T_OF_4_DEGREES * statistics.stdev(samples) / math.sqrt(5)
        for key, expected in {"mean": mean, "low": mean - half, "high": mean + half}.items():
            self.assertAlmostEqual(found[key], expected, places=5)

    def test_intervals_are_students_and_differences_are_paired(self):
        self.takt("run", "blocking.yaml", *POLICIES)
        values = [float(row["violations_per_100"]) for row in self.rows("results/runs.csv")]
        greedy = self.summary()["cases"][1]
        self.assert_interval(greedy["kpis"]["violations_per_100"], values[5:])
        self.assert_interval(greedy["versus_baseline"]["violations_per_100"],
                             [ours - theirs for ours, theirs in zip(values[5:], values)])

    def test_one_replication_has_no_interval(self):
        done = self.takt("run", "blocking.yaml", *POLICIES, "--set", "replications=1")
        greedy = self.summary()["cases"][1]
        for interval in (greedy["kpis"]["wip"], greedy["versus_baseline"]["wip"]):
            self.assertEqual((interval["low"], interval["high"]), (None, None))
        self.assertIn("nobody can tell", done.stdout)

    def test_the_interval_covers_the_known_answer_19_times_in_20(self):
        self.takt("run", "tandem.yaml", "--set", "horizon=1d", "--sweep", "seed=" + ",".join(map(str, range(200))))
        intervals = [case["kpis"]["throughput_per_hour"] for case in self.summary()["cases"]]
        covered = sum(interval["low"] <= 33.846 <= interval["high"] for interval in intervals)
        self.assertAlmostEqual(covered, 190, delta=8)  # the binomial's standard deviation is 3.1

    def test_a_real_lead_is_named(self):
        done = self.takt("run", "blocking.yaml", *POLICIES)
        self.assertEqual(self.summary()["comparisons"], [{"baseline": 0, "best": 1, "clear": True, "recommended": 1}])
        self.assertRegex(done.stdout, r"Violations per 100 cars .* -\d.* \*\n")
        self.assertNotRegex(done.stdout, r"[-+]0(\.0*)? ")

    def test_no_winner_is_named_among_many_equal_variants(self):
        done = self.takt("run", "blocking.yaml", "--set", "compare={%s}" % ", ".join(
            f"v{seed}: {{seed: {seed}, policy.window: {seed + 1}}}" for seed in range(20)))
        self.assertFalse(self.summary()["comparisons"][0]["clear"])
        self.assertIsNone(self.summary()["comparisons"][0]["recommended"])
        self.assertIn("may single out a winner", done.stdout)

    def test_a_sweep_marks_the_rows_that_really_differ(self):
        done = self.takt("run", "blocking.yaml", "--sweep", "disruptions.0.rate=5%,20%,20.001%")
        rows = [line for line in done.stdout.splitlines() if line.startswith(("5%", "20"))]
        self.assertEqual(["*" in row for row in rows], [False, True, False])

    def test_the_answer_speaks_of_the_value_nearest_the_scenarios_own(self):
        done = self.takt("run", "blocking.yaml", *POLICIES, *RATES, "--sweep", "policy.window=2,4,6")
        self.assertIn("That is at disruptions.0.rate=5%, the nearest", done.stdout)
        self.assertEqual(self.query("SELECT case_id FROM excerpts JOIN runs USING (run) ORDER BY 1"), [(4,), (5,)])

    def test_a_variant_named_by_a_figure_is_called_a_variant(self):
        done = self.takt("run", "blocking.yaml", "--compare", "buffers.paint_to_assembly.capacity=2,50")
        self.assertIn("Choose variant 50: ", done.stdout)

    def test_a_clear_gain_is_told_though_two_variants_tie_for_it(self):
        done = self.takt("run", "blocking.yaml", "--set",
                         "compare={today: {}, a: {policy.kind: greedy}, b: {policy.kind: greedy, seed: 2, "
                         "policy.alpha: 0.1}}")
        self.assertRegex(done.stdout, "Change from `today` to `[ab]` or `[ab]`; the runs cannot tell which")
        self.assertRegex(done.stdout, "the lead of `[ab]` over `today` in violations per 100 cars is more than noise")

    def test_fewer_violations_with_more_work_left_over_has_that_as_its_catch(self):
        done = self.takt("run", "blocking.yaml", *settings(
            "options.sunroof.work={with: 100s, without: 40s, length: 100s}",
            "compare={today: {}, fast: {policy.kind: greedy, shops.assembly.cycle: 45s}}"))
        self.assertRegex(done.stdout, "The catch against `today`: .*overload up")

    def test_a_sweep_that_overrules_its_variants_says_so_and_has_no_winner(self):
        done = self.takt("run", "blocking.yaml", *POLICIES, "--sweep", "policy.kind=continue,greedy")
        self.assertIn("`sweep` overrules", done.stderr)
        self.assertIn("single out no variant at any point", done.stdout)


class EnoughTest(PlantTest):
    def test_replications_go_on_until_every_variant_is_precise(self):
        done = self.takt("run", "blocking.yaml", *POLICIES, "--set", "replications={precision: 0.2%, of: in_sequence}",
                         "--set", "policy.window=1")
        cases = self.summary()["cases"]
        for case in cases:
            found = case["kpis"]["in_sequence"]
            self.assertLessEqual(found["high"] - found["mean"], 0.002 * found["mean"])
        self.assertEqual(cases[0]["replications"], cases[1]["replications"])
        self.assertTrue(10 < cases[0]["replications"] < 200)
        self.assertNotIn("max", done.stderr)

    def test_it_says_when_the_max_came_first(self):
        done = self.takt("run", "blocking.yaml", "--set", "replications={precision: 0.01%, max: 13}")
        self.assertEqual(self.summary()["cases"][0]["replications"], 13)
        self.assertIn("max of 13", done.stderr)

    def test_an_automatic_warmup_outlasts_the_slowest_start_and_is_shared(self):
        # The store gains a body a minute, so the larger one is full after 1,500 minutes.
        self.takt("run", "blocking.yaml", *POLICIES, "--sweep", "buffers.paint_to_assembly.capacity=60,1500",
                  *settings("warmup=auto", "horizon=10d", "replications=1"))
        warmups = {case["scenario"]["warmup"] for case in self.summary()["cases"]}
        self.assertEqual(len(warmups), 1)
        self.assertTrue(1400 * 60 < warmups.pop() < 4 * 86400)

    def test_blocked_cars_that_pile_up_are_a_drift(self):
        for horizon, warmup in (("2d", "6h"), ("4d", "1d"), ("2w", "1w")):
            with self.subTest(horizon):
                done = self.takt("run", "blocking.yaml", "--force", *settings(
                    "disruptions.0.lasts=50w", "buffers.paint_to_assembly.capacity=5000",
                    f"horizon={horizon}", f"warmup={warmup}", "replications=2"))
                self.assertIn("`blocked_mean` still drifts", done.stderr)

    def test_steady_plants_do_not_drift(self):
        examples = [(example, "--set", "orders.plan=as-given", "--compare", "policy.kind=continue")
                    for example in sorted(EXAMPLES.glob("*.yaml"))]
        for arguments in [("tandem.yaml",), ("blocking.yaml", *POLICIES, *RATES), *examples]:
            with self.subTest(arguments[0]):
                self.assertNotIn("drift", self.takt("run", *arguments, "--force").stderr)

    def test_a_warning_about_many_cases_is_given_once(self):
        done = self.takt("run", "blocking.yaml", "--sweep", "buffers.paint_to_assembly.capacity=1,2,3,60")
        self.assertEqual(done.stderr.count("too small for the blocked cars"), 1)
        self.assertIn("capacity=1, and likewise in 2 more", done.stderr)
