"""The verdict of `takt run`: what it recommends, what it warns of, and what that is worth."""
import statistics

from harness import ROOT
from plants import DEADLOCK, PlantTest, settings

POLICIES = ("--compare", "policy.kind=continue,greedy")
BUFFERS = ("--compare", "buffers.paint_to_assembly.kind=store,fifo")
CAPACITY = "buffers.paint_to_assembly.capacity"
SATURDAY = settings("horizon=2w", "warmup=1w", 'calendar={days: [mon, tue, wed, thu, fri], shifts: ["06:00-14:00"]}',
                    "compare={weekdays: {}, saturday: {calendar.days: [mon, tue, wed, thu, fri, sat]}}")
RARE = "disruptions=[{kind: shortage, option: sunroof, every: {exponential: 4d}, lasts: 20min}]"


class AnswerTest(PlantTest):
    def ask(self, *flags):
        self.done = self.takt("run", "blocking.yaml", "--force", *flags)
        self.said = self.summary()
        self.cases, self.answer = self.said["cases"], "\n".join(self.said["answer"])
        self.first = self.said["answer"][0]
        self.recommended = self.said["comparisons"][0]["recommended"]

    def mean(self, case, kpi):
        return self.cases[case]["kpis"][kpi]["mean"]

    def column(self, name, case):
        return [float(row[name]) for row in self.rows("results/runs.csv") if row["case"] == str(case)]


class VerdictTest(AnswerTest):
    def test_a_fifo_that_stands_still_has_the_fewest_violations_and_is_not_recommended(self):
        self.ask(*BUFFERS)
        self.assertEqual((self.said["comparisons"][0]["best"], self.recommended), (1, 0))
        lost = 100 * (1 - self.mean(1, "completed") / self.mean(0, "completed"))
        self.assertEqual(self.first, f"Keep `store`: `fifo` builds {lost:.0f}% fewer cars.")
        self.assertIn("violations_per_100", self.cases[1]["flattered"])
        self.assertEqual(self.cases[0]["flattered"], [])
        self.assertRegex(self.done.stdout, r"Violations per 100 cars .* ! \d")

    def test_what_a_standing_baseline_gains_is_not_called_the_catch_of_the_choice(self):
        self.ask("--compare", "buffers.paint_to_assembly.kind=fifo,store")
        self.assertRegex(self.first, r"^Choose `store`: it builds \d+% more cars than `fifo`\.$")
        self.assertNotIn("The catch", self.answer)

    def test_a_sweep_names_the_least_buffer_that_does_as_well_and_flags_the_small_one(self):
        self.ask("--sweep", f"{CAPACITY}=4,60,120")
        self.assertIn(f"Keep {CAPACITY}=60: it takes less buffer", self.first)
        self.assertEqual([each["cases"] for each in self.said["findings"] if each["kind"] == "stands_still"], [[0]])
        rows = [line for line in self.done.stdout.splitlines() if line.startswith(("4 ", "60 ", "120 "))]
        self.assertEqual(["!" in row for row in rows], [True, False, False])

    def test_a_better_variant_does_not_hide_what_another_gains_by_standing_still(self):
        self.ask("--compare", "policy.kind=greedy,continue", "--sweep", f"{CAPACITY}=3,120",
                 "--set", "policy.window=50")
        self.assertIn("violations_per_100", self.cases[1]["flattered"])

    def test_a_standing_line_is_flagged_at_every_value_of_another_key(self):
        self.ask("--sweep", "disruptions.0.rate=2%,30%", "--sweep", f"{CAPACITY}=4,120")
        self.assertLess(self.mean(2, "in_sequence"), self.mean(1, "in_sequence"))
        self.assertEqual(["in_sequence" in case["flattered"] for case in self.cases[1:]], [False, True, False])

    def test_the_long_delays_of_greedy_are_in_the_first_sentence_also_as_time(self):
        self.ask(*POLICIES, *settings(
            "policy.window=50", "disruptions.0.interval=10", "orders={generate: {cars_per_day: 300}, plan: as-given}",
            "options={roof: {ratio: 1/3, share: 30%}, awd: {ratio: 1/2, share: 45%}, tow: {ratio: 1/5, share: 18%}}"))
        delay = self.mean(1, "max_delay")
        self.assertGreater(delay, 2 * self.mean(0, "max_delay"))
        self.assertRegex(self.first,
                         rf"^Choose `greedy`.* but it holds some cars back by about {delay:.0f} positions \(")
        self.assertRegex(self.answer, r"The catch against `continue`: longest delay up from \d+ to .*in sequence down")

    def test_a_saturday_shift_builds_more_cars_and_its_other_totals_are_not_compared(self):
        self.ask(*SATURDAY)
        self.assertEqual(self.first,
                         "Choose `saturday`: it builds 20% more cars than `weekdays`, but it works longer hours.")
        self.assertIn("2880 cars against 2400, in 48 working hours against 40", self.answer)
        differences = self.cases[1]["versus_baseline"]
        self.assertEqual((differences["completed"]["mean"], differences["violations"]["mean"]), (480, None))

    def test_a_longer_horizon_is_not_taken_for_longer_hours_or_more_output(self):
        self.ask("--compare", "horizon=2d,4d")
        self.assertNotRegex(self.answer, "more cars|extra hours|Output differs")

    def test_missing_parts_are_the_bottleneck_but_not_when_paint_is_simply_slow(self):
        self.ask("--set", "disruptions=[{kind: shortage, option: sunroof, every: 5h, lasts: 8h}]")
        self.assertEqual(self.cases[0]["bottleneck"], "supply")
        self.assertIn("its bottleneck is supply", self.first)
        self.ask("--set", "shops.paint.cycle=90s")
        self.assertGreater(self.mean(0, "assembly_starved"), 0.3)
        self.assertEqual(self.cases[0]["bottleneck"], "paint")

    def test_while_a_store_fills_or_drains_the_slower_of_the_shops_that_never_wait_is_the_bottleneck(self):
        self.ask(*settings("disruptions=[]", f"{CAPACITY}=5000", "shops.paint.cycle=55s"))
        self.assertEqual(self.cases[0]["bottleneck"], "assembly")
        self.ask(*settings("disruptions=[]", f"{CAPACITY}=5000", "shops.paint.cycle=90s", "shops.body.cycle=20s",
                           'shops.assembly.calendar={days: [tue], shifts: ["00:00-24:00"]}', "warmup=1d"))
        self.assertEqual((self.mean(0, "assembly_starved"), self.cases[0]["bottleneck"]), (0, "paint"))

    def test_cars_that_are_never_launched_count_in_the_longest_delay_and_are_warned_of(self):
        self.ask(*settings("disruptions=[{kind: shortage, option: sunroof, every: 46h, lasts: 50h}]",
                           f"{CAPACITY}=200"))
        self.assertAlmostEqual(self.mean(0, "max_delay"), 120, delta=3)  # the launches of the last two hours
        self.assertAlmostEqual(self.mean(0, "overdue"), 40, delta=2)  # a third of those
        self.assertIn("still overdue at the end", self.done.stderr)
        self.assertIn("Those figures flatter it", self.answer)

    def test_a_variant_whose_backlog_grows_is_not_recommended(self):
        self.ask(*settings(f"{CAPACITY}=5000",
                           "compare={stuck: {disruptions.0.lasts: 50w, policy.window: 6}, sound: {}}"))
        self.assertEqual([case["backlog_grows"] for case in self.cases], [True, False])
        self.assertEqual(self.recommended, 1)
        self.assertIn("backlog that keeps growing", self.first)

    def test_two_cars_that_wait_out_an_ordinary_block_are_no_backlog(self):
        """No block here lasts over 50 launches, but by luck the overdue cars rise from 0.8 to 1.8 in the last week."""
        done = self.takt("run", ROOT / "examples/tutorial/plant.yaml")
        self.assertNotIn("backlog", done.stdout + done.stderr)

    def test_a_run_without_a_blocked_car_is_no_wait_of_zero(self):
        self.ask(*settings(RARE, "replications=30"))
        blocked, waits = self.column("blocked", 0), self.column("blocked_wait_s", 0)
        self.assertGreater(blocked.count(0), 5)
        self.assertAlmostEqual(self.mean(0, "blocked_wait_s"), statistics.fmean(waits, blocked))

    def test_a_holiday_has_no_bottleneck(self):
        self.ask(*POLICIES, *settings("warmup=1d", "calendar={days: [mon]}"))
        self.assertEqual([case["bottleneck"] for case in self.cases], [None, None])
        self.assertNotIn("bottleneck", self.done.stdout)

    def test_a_fill_above_the_capacity_is_warned_of(self):
        for fill in (60, 61):
            said = self.takt("check", "blocking.yaml", "--set", f"buffers.paint_to_assembly.fill={fill}").stderr
            self.assertEqual("`fill` of" in said, fill > 60)

    def test_ten_zeros_are_not_a_precise_mean(self):
        self.ask(*settings(RARE.replace("4d", "5000w"), "replications={precision: 2%, of: blocked, max: 25}"))
        self.assertEqual(self.column("blocked", 0), [0] * 25)
        self.assertIn("max of 25", self.done.stderr)


class MoneyTest(AnswerTest):
    def prices(self, violations=20, reordered=1):
        return settings(f"costs={{currency: EUR, fixed: 100, each: {{violations: {violations}, reordered: {reordered}, "
                        f"lost_launches: 900, {CAPACITY}: 2}}}}", "warmup=1d")

    def test_without_prices_cost_is_in_no_table_and_no_sentence(self):
        self.ask(*POLICIES)
        self.assertNotRegex(self.done.stdout, "(?i)cost")
        self.assertNotIn("costs", self.cases[0])

    def test_the_causes_add_up_and_a_day_round_the_clock_is_a_364th_of_a_year(self):
        self.ask(*POLICIES, *self.prices())
        for index, case in enumerate(self.cases):
            causes = {cause["name"]: cause["amount"]["mean"] for cause in case["costs"]["causes"]}
            self.assertEqual((causes["fixed"], causes[CAPACITY]), (100, 120))
            self.assertAlmostEqual(causes["violations"], 20 * statistics.mean(self.column("violations", index)))
            self.assertAlmostEqual(sum(causes.values()), self.mean(index, "cost"))
            self.assertAlmostEqual(case["costs"]["per_year"]["mean"], 364 * self.mean(index, "cost"), places=4)
            self.assertAlmostEqual(case["costs"]["per_car"]["mean"],
                                   sum(self.column("cost", index)) / sum(self.column("completed", index)))
        self.assertAlmostEqual(self.said["decision"]["saving"]["low"],
                               -364 * self.cases[1]["versus_baseline"]["cost"]["high"], places=4)
        self.assertRegex(self.first, r"^Choose `greedy`: it saves about [\d.,]+( million)? EUR a year against")
        self.assertRegex(self.done.stdout, r"\nCost +EUR ")

    def test_one_working_day_of_five_is_a_260th_of_a_year(self):
        self.ask(*self.prices(), "--set", "calendar={days: [mon, tue, wed, thu, fri]}")
        self.assertAlmostEqual(self.cases[0]["costs"]["times_a_year"], 260)

    def test_the_cheapest_changes_just_where_a_price_leaves_its_range(self):
        self.ask(*POLICIES, *self.prices())
        ranges = {each["name"]: each for each in self.said["decision"]["price_ranges"]}
        self.assertEqual((ranges[CAPACITY]["least"], ranges[CAPACITY]["most"]), (None, None))
        self.assertIn("The choice would change if", self.answer)
        for name, end, outwards in [("violations", "least", -0.01), ("reordered", "most", 0.01)]:
            for step, cheapest in [(outwards, 0), (-outwards, 1)]:
                self.ask(*POLICIES, *self.prices(**{name: f"{ranges[name][end]['price'] * (1 + step):.6f}"}))
                self.assertEqual(self.said["decision"]["case"], cheapest)
                self.assertIsNone(self.recommended)  # so near the limit, the lead is within the noise

    def test_money_overrules_violations(self):
        self.ask(*POLICIES, *self.prices(violations=1, reordered=50))
        self.assertEqual((self.said["comparisons"][0]["best"], self.recommended), (1, 0))
        self.assertRegex(self.first, "^Keep `continue`: the next cheapest, `greedy`, would cost about .* more a year")

    def test_variants_with_other_working_times_are_compared_by_the_car(self):
        self.ask(*SATURDAY, "--set", "costs={fixed: 28800, each: {violations: 1}}")
        self.assertGreater(self.mean(1, "cost"), self.mean(0, "cost"))
        self.assertEqual((self.recommended, self.said["decision"]["by"]), (1, "cost_per_car"))
        self.assertAlmostEqual(self.said["decision"]["saving"]["mean"], 12 - 10, delta=0.05)

    def test_a_variant_that_is_cheap_by_unpriced_lost_output_is_not_urged(self):
        self.ask(*BUFFERS, "--set", "costs={each: {violations: 20}}")
        self.assertRegex(self.first,
                         r"^At these prices `fifo` is the cheapest, but it builds \d+% fewer cars than `store`, and")
        self.ask(*BUFFERS, *self.prices())
        self.assertRegex(self.first, "^Keep `store`")

    def test_a_variant_without_prices_is_not_the_cheapest(self):
        self.ask("--set", "compare={free: {}, priced: {policy.kind: greedy, costs.fixed: 5}}")
        self.assertEqual(self.recommended, 1)
        self.assertIn("Money plays no part", self.answer)

    def test_a_sweep_and_a_tuning_find_the_same_cheapest_buffer(self):
        self.ask(*self.prices(), "--sweep", f"{CAPACITY}=5..45:10")
        cheapest = min(self.cases, key=lambda case: case["kpis"]["cost"]["mean"])["factors"]
        self.assertIn(f"Choose {CAPACITY}={cheapest[CAPACITY]}:", self.first)
        self.assertNotIn(cheapest[CAPACITY], (5, 45))
        self.takt("tune", "blocking.yaml", "--force", *self.prices(),
                  "--set", f"tune={{vary: {{{CAPACITY}: [5, 15, 25, 35, 45]}}, minimise: cost}}")
        self.assertEqual(self.summary()["tune"]["best"], cheapest)
        self.assertTrue(self.summary()["tune"]["price_ranges"])

    def test_a_sweep_counts_its_saving_from_the_scenarios_own_value(self):
        self.ask(*self.prices(), "--sweep", f"{CAPACITY}=2,40,60")
        self.assertIn(f"{CAPACITY}=40: it saves about 14,600 EUR a year against {CAPACITY}=60", self.first)  # 20 places

    def test_a_tuning_is_worth_what_a_comparison_with_the_scenario_as_given_says(self):
        self.takt("tune", "blocking.yaml", *self.prices(), *settings(
            f"tune={{vary: {{{CAPACITY}: [40, 50]}}, minimise: cost}}", f"{CAPACITY}=90", "replications=20"))
        said = self.summary()
        self.assertEqual(said["cases"][said["decision"]["against"]]["factors"], {CAPACITY: 90})
        # Both are large enough to give the same launches, so the places are all that differs.
        self.assertAlmostEqual(said["decision"]["saving"]["mean"], 364 * 2 * (90 - 40), delta=1)
        self.assertIn(f"it saves about 36,400 EUR a year against {CAPACITY}=90.", said["answer"][0])

    def test_a_tuning_that_is_cheap_by_unpriced_lost_output_says_so(self):
        done = self.takt("tune", "blocking.yaml", *settings(
            "costs={each: {violations: 20}}", f"tune={{vary: {{{CAPACITY}: [1, 50]}}, minimise: cost}}"))
        self.assertIn("That is no real saving", done.stdout)

    def test_a_price_on_lost_launches_does_not_cover_cars_lost_to_a_slow_cycle(self):
        self.ask(*self.prices(), "--compare", "shops.assembly.cycle=60s,90s")
        self.assertRegex(self.first, "^At these prices variant 90s is the cheapest, but it builds 33% fewer cars")
        slower = settings("tune={vary: {shops.assembly.cycle: [90s, 120s]}, minimise: cost}")
        self.takt("tune", "blocking.yaml", "--force", *self.prices(), *slower)
        self.assertTrue(self.summary()["tune"]["standing_still"])
        self.assertIn("it builds 50% fewer cars than shops.assembly.cycle=1min", self.summary()["answer"][0])
        self.takt("tune", "blocking.yaml", "--force", *self.prices(), *slower, "--set", "costs.each.completed=-900")
        self.assertEqual([self.summary()["tune"][key] for key in ("standing_still", "keep_as_given")], [False, True])

    def test_a_sweep_without_the_scenarios_own_value_claims_no_saving_against_its_worst_case(self):
        self.ask(*self.prices(), "--sweep", f"{CAPACITY}=2,40,50")
        self.assertIn(f"{CAPACITY}=50, would cost about 7,280 EUR more a year", self.first)  # 10 places
        self.assertIn("own values are not among those swept", self.answer)

    def test_a_sweep_whose_cheapest_case_is_the_plant_as_it_is_says_so(self):
        self.ask(*self.prices(), "--sweep", f"{CAPACITY}=2,60,70")
        self.assertRegex(self.first, f"^Keep {CAPACITY}=60: the next cheapest.* would cost about 7,280 EUR more")

    def test_a_sweep_whose_own_case_fails_says_that_and_chooses_among_the_rest(self):
        self.takt("run", "blocking.yaml", *self.prices(), "--set", DEADLOCK,
                  "--sweep", "shops.paint.rework.places=0,1,9", status=1)
        said = self.summary()
        self.assertEqual({said["decision"]["case"], said["decision"]["against"]}, {1, 2})
        self.assertIn("The plant as it is, shops.paint.rework.places=0, did not finish", " ".join(said["answer"]))

    def test_a_better_supplier_is_a_decision_once_it_has_a_price(self):
        for price, recommended in (("", None), (", costs.fixed: 150", 1)):
            self.ask(*self.prices(), "--set", f"compare={{today: {{}}, better: {{disruptions.0.rate: 2%{price}}}}}")
            self.assertEqual(self.recommended, recommended)

    def test_a_sweep_does_not_choose_the_blocking_rate(self):
        self.ask(*self.prices(), *settings("disruptions.0.rate=20%"), "--sweep", f"{CAPACITY}=2,40,60",
                 "--sweep", "disruptions.0.rate=1%,5%,20%")
        self.assertEqual(self.cases[self.said["decision"]["case"]]["factors"]["disruptions.0.rate"], 0.2)

    def test_a_year_of_weeks_with_a_holiday_is_warned_of(self):
        week = [*self.prices(), *settings("start=2026-03-02", "horizon=2w", "warmup=1w")]
        self.ask(*week)
        self.assertNotIn("an ordinary week", self.done.stderr)
        self.ask(*week, "--set", "calendar={except: {2026-03-11..2026-03-13: closed}}")
        self.assertIn("have 96 working hours each, and an ordinary week has 168", self.done.stderr)
