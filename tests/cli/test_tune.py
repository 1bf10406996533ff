"""`takt tune`"""
from plants import DEADLOCK, PlantTest, settings

RATE = "disruptions.0.rate"
FIRST, SECOND = "buffers.body_to_paint.capacity", "buffers.paint_to_assembly.capacity"
RATES = f"{RATE}: {{from: 1%, to: 30%}}"


class TuneTest(PlantTest):
    def tune(self, scenario, vary, goal, *more, status=0):
        self.done = self.takt("tune", scenario, *settings(f"tune={{vary: {{{vary}}}, {goal}}}", *more), "--force",
                              status=status)
        return self.summary()["tune"] if status != 2 else None

    def observed(self, *assignments):
        self.takt("run", "blocking.yaml", *settings("seed=99", "replications=20", *assignments), "--force")
        return {kpi: interval["mean"] for kpi, interval in self.summary()["cases"][0]["kpis"].items()}

    def test_match_finds_a_hidden_rate_within_a_point(self):
        for hidden in (0.03, 0.137, 0.28):
            with self.subTest(hidden):
                target = self.observed(f"{RATE}={hidden}")["in_sequence"]
                tune = self.tune("blocking.yaml", RATES, f"match: {{in_sequence: {target}}}", "replications=10")
                self.assertAlmostEqual(tune["best"][RATE], hidden, delta=0.01)
                self.assertEqual((tune["feasible"], tune["loose_keys"]), (True, []))

    def test_two_targets_find_two_keys(self):
        seen = self.observed(f"{RATE}=12%", "disruptions.0.interval=30")
        tune = self.tune("blocking.yaml", RATES + ", disruptions.0.interval: {from: 5, to: 80}",
                         f"match: {{in_sequence: {seen['in_sequence']}, max_delay: {seen['max_delay']}}}")
        self.assertAlmostEqual(tune["best"][RATE], 0.12, delta=0.01)
        self.assertAlmostEqual(tune["best"]["disruptions.0.interval"], 30, delta=1)
        self.assertEqual((tune["feasible"], tune["loose_keys"]), (True, []))

    def test_a_rate_and_an_interval_are_found_along_their_narrow_valley(self):
        for rate, interval in ((0.25, 9), (0.05, 45), (0.16, 32)):
            with self.subTest(rate):
                seen = self.observed(f"{RATE}={rate}", f"disruptions.0.interval={interval}")
                tune = self.tune("blocking.yaml", RATES + ", disruptions.0.interval: {from: 5, to: 100}",
                                 f"match: {{in_sequence: {seen['in_sequence']}, "
                                 f"mean_displacement: {seen['mean_displacement']}}}", "replications=10")
                self.assertAlmostEqual(tune["best"][RATE], rate, delta=0.01)
                self.assertAlmostEqual(tune["best"]["disruptions.0.interval"], interval, delta=0.1 * interval)
                self.assertTrue(tune["feasible"])

    def test_a_target_between_two_whole_numbers_is_feasible_and_one_beyond_the_range_is_not(self):
        for target, feasible in ((20.5, True), (45, False)):  # the longest delay is the interval
            tune = self.tune("blocking.yaml", "disruptions.0.interval: {from: 5, to: 40}",
                             f"match: {{max_delay: {target}}}")
            self.assertEqual(tune["feasible"], feasible)
        self.assertIn("at the end of its range", self.done.stderr)

    def test_a_winner_that_owes_its_figure_to_a_standing_line_is_called_so(self):
        for limit, standing in (("", True), (", subject_to: {lost_launches: '<= 5'}", False)):
            tune = self.tune("blocking.yaml", f"{SECOND}: [1, 60]", "minimise: violations_per_100" + limit)
            self.assertEqual((tune["standing_still"], "good only because" in self.done.stdout), (standing, standing))

    def test_minimise_finds_the_smallest_buffer_that_serves(self):
        # With paint instant, two machines with n places between them make 60 (n + 2) / (n + 3) cars an hour, and
        # paint's own place is one of them: 50.0 with a buffer of 2, and 51.4 with one of 3.
        for values in ("{from: 0, to: 60}", "{from: 0, to: 100000}", "[40, 1, 3, 2, 8]"):
            with self.subTest(values):
                tune = self.tune("tandem.yaml", f"{SECOND}: {values}",
                                 f"minimise: {SECOND}, subject_to: {{throughput_per_hour: '>= 50.7'}}",
                                 "shops.paint.cycle=0.01s", "horizon=1w")
                self.assertEqual((tune["best"], tune["feasible"]), ({SECOND: 3}, True))

    def test_a_list_and_a_range_are_searched_together(self):
        tune = self.tune("blocking.yaml", f"policy.kind: [continue, greedy], {RATES}",
                         f"maximise: {RATE}, subject_to: {{in_sequence: '>= 85%'}}")
        self.assertEqual((tune["best"]["policy.kind"], tune["feasible"]), ("continue", True))
        self.assertAlmostEqual(tune["best"][RATE], 0.15, delta=0.015)

    def test_a_winner_at_the_edge_of_its_limit_gives_way_to_one_that_holds(self):
        retreats = 0
        for seed in range(8):
            tune = self.tune("blocking.yaml", RATES, f"maximise: {RATE}, subject_to: {{in_sequence: '>= 0.9'}}",
                             f"seed={seed}", "replications=2", "horizon=1d")
            cases = self.summary()["cases"]
            self.assertTrue(tune["feasible"])
            self.assertGreaterEqual(cases[tune["confirmed_case"]]["kpis"]["in_sequence"]["mean"], 0.9)
            retreats += len(cases) - len(tune["trials"]) - 1
        self.assertGreater(retreats, 0)

    def test_the_winner_is_confirmed_on_fresh_replications_and_every_trial_is_kept(self):
        tune = self.tune("blocking.yaml", RATES, "match: {in_sequence: 88%}")
        replications = {}
        for row in self.rows("results/runs.csv"):
            replications.setdefault(int(row["case"]), set()).add(row["replication"])
        fresh = replications.pop(tune["confirmed_case"])
        self.assertEqual(list(replications), [trial["case"] for trial in tune["trials"]])
        self.assertTrue(all(fresh.isdisjoint(used) for used in replications.values()))
        confirmed = self.summary()["cases"][tune["confirmed_case"]]["kpis"]["in_sequence"]["mean"]
        self.assertIn(f"in_sequence is {100 * confirmed:.1f}", self.done.stdout)

    def test_the_fewest_trials_allowed_are_enough_to_end(self):
        tune = self.tune("blocking.yaml", RATES + ", disruptions.0.interval: {from: 5, to: 80}",
                         "match: {in_sequence: 0.9}, trials: 4")
        self.assertEqual(len(tune["trials"]), 4)

    def test_of_equal_trials_the_one_with_less_buffer_wins(self):
        tune = self.tune("blocking.yaml", f"{SECOND}: [90, 50, 70]", "maximise: throughput_per_hour")
        self.assertEqual(tune["best"], {SECOND: 50})

    def test_a_circumstance_is_found_but_not_recommended(self):
        self.tune("blocking.yaml", RATES, "minimise: cost, trials: 6", "costs.each.violations=5")
        self.assertNotRegex(self.done.stdout, "Choose|saves")

    def test_the_table_of_trials_shows_the_goal(self):
        self.tune("tandem.yaml", f"{FIRST}: [0, 9]", "minimise: lead_time_s")
        self.assertRegex(self.done.stdout, r"variant +Lead time, (s|min) ")

    def test_the_tuned_scenario_runs_from_anywhere_and_gives_the_winning_trial(self):
        tune = self.tune("blocking.yaml", RATES, "match: {in_sequence: 88%}", "sweep={seed: [3, 4]}",
                         'calendar={shifts: ["22:00-20:00"]}', "name='null'")
        self.assertIn("`sweep` plays no part", self.done.stderr)
        self.takt("run", "results/tuned.yaml", "--out", "again")
        (again,) = self.summary("again")["cases"]
        self.assertEqual(again["kpis"], self.summary()["cases"][tune["winning_case"]]["kpis"])

    def test_it_says_when_nothing_is_feasible(self):
        for scenario, vary, goal in (
                ("tandem.yaml", f"{FIRST}: {{from: 0, to: 9}}",
                 f"minimise: {FIRST}, subject_to: {{throughput_per_hour: '>= 61'}}"),
                ("blocking.yaml", RATES, "match: {in_sequence: 0.5}"),
                ("blocking.yaml", RATES, "match: {in_sequence: 0.999}")):
            with self.subTest(goal):
                self.assertFalse(self.tune(scenario, vary, goal)["feasible"])
                self.assertIn("Nothing is feasible", self.done.stdout)

    def test_it_says_when_the_goal_does_not_pin_a_key_down(self):
        for vary, goal, loose in ((RATES + ", disruptions.0.gap: {from: 0, to: 99}", "match: {in_sequence: 0.9}", RATE),
                                  (RATES, "match: {throughput_per_hour: 60}", RATE),
                                  (f"{FIRST}: [3, 5, 9]", "maximise: throughput_per_hour", FIRST)):
            with self.subTest(vary=vary, goal=goal):
                self.assertIn(loose, self.tune("blocking.yaml", vary, goal)["loose_keys"])
                self.assertIn("does not pin down", self.done.stderr)

    def test_values_that_do_not_fit_together_are_stepped_over(self):
        tune = self.tune("blocking.yaml", f"{SECOND}: [2, 8], buffers.paint_to_assembly.lanes: [1, 4, 8]",
                         "maximise: throughput_per_hour", "buffers.paint_to_assembly.kind=mix_bank")
        self.assertEqual(tune["best"], {SECOND: 8, "buffers.paint_to_assembly.lanes": 8})
        self.assertEqual(len(tune["trials"]), 4)

    def test_a_setting_that_deadlocks_is_reported_and_never_wins(self):
        key = "shops.paint.rework.places"
        tune = self.tune("tandem.yaml", f"{key}: [0, 1, 2]", f"minimise: {key}", DEADLOCK)
        self.assertEqual(tune["best"], {key: 1})
        self.assertIn("1 of the trials had a run that failed", self.done.stderr)

    def test_mistakes_are_refused_before_anything_runs(self):
        for vary, goal, said in ((RATES, "match: {in_sequenze: 0.9}", "`in_sequence`"),
                                 (RATES, "match: {in_sequence: 88}", "88%"),
                                 (RATES, "minimise: wip, maximise: wip", "exactly one"),
                                 (RATES, "minimise: wip, subject_to: {wip: 5}", "<= 5"),
                                 (f"{RATE}: {{from: 30%, to: 1%}}", "minimise: wip", "empty range"),
                                 ("policy.kind: [continue, gredy]", "minimise: wip", "`greedy`"),
                                 ("policy.windw: {from: 1, to: 9}", "minimise: wip", "`window`")):
            with self.subTest(said):
                self.tune("blocking.yaml", vary, goal, status=2)
                self.assertIn(said, self.done.stderr)
        self.assertIn("no `tune` section", self.takt("tune", "blocking.yaml", status=2).stderr)
        self.assertFalse((self.folder / "results").exists())
