"""KPIs, disruptions, paint policies and solvers of one's own, and what the results say of such code."""
import functools
import json
import os
import time

from small_plant import GREEDY, PLANT, PackageTest, fewest_violations, rows_of
from morning import Morning

import takt

MOVED = {"moved": lambda cars: sum(abs(car.planned - car.position) for car in cars), "order": len}


class Look:
    def __init__(self, depth):
        self.depth = depth

    def choose(self, launch):
        return min(launch.free_bodies(self.depth), key=launch.added_violations)


def look(launch, depth=2):
    return Look(depth).choose(launch)


def enclosing(depths):
    return lambda launch: look(launch, depths[0])


def storms(random):
    return [{"from": (start := random.uniform(7200, 30000)), "until": start + 900, "option": "roof"} for _ in range(4)]


def replaying(rows):
    return {"disruptions": [{"kind": "replay", "rows": rows}]}


class OwnKpiTest(PackageTest):
    def test_it_stands_wherever_takts_own_do(self):
        keys = {"warmup": "auto", "costs.each.moved": 2}
        results = takt.run(PLANT, self.folder / "results", set=keys, compare={"a": {}, "b": GREEDY}, kpis=MOVED)
        for own, same in (("moved", "displacement"), ("order", "launched")):
            self.assertEqual(rows_of(results.intervals(own))[1], rows_of(results.intervals(same))[1])
        self.assertEqual([2 * run["moved"] for run in rows_of(results.runs)], list(results.runs["cost"]))
        self.assertEqual(takt.Simulation(PLANT, keys, MOVED).run(1)["cost"], results.runs["cost"][0])
        self.takt("report", "results")
        self.assertIn('"moved"', results.report.read_text(encoding="utf-8"))
        self.assertNotIn("moved", takt.run(PLANT).summary["cases"][0]["kpis"])
        with self.assertRaisesRegex(takt.Error, "KPI moved"):
            takt.run(PLANT, results.folder, set=keys, compare={"a": {}, "b": GREEDY}, kpis=MOVED | {"moved": len},
                     resume=True)

    def test_it_has_a_target(self):
        means = takt.run(PLANT, compare={"a": {}, "b": GREEDY}, kpis=MOVED).means["moved"]
        results = takt.run(PLANT, set={"targets": {"moved": f"< {sum(means) / 2}"}}, compare={"a": {}, "b": GREEDY},
                           kpis=MOVED)
        self.assertEqual([case["missed_targets"] for case in results.summary["cases"]], [[], ["moved"]])

    def test_it_is_a_goal_and_a_policys_parameter_is_tuned(self):
        tuning = {"vary": {"policy.parameters.depth": [5, 1, 9]}, "minimise": "moved", "trials": 6}
        results = takt.tune(PLANT, set={"policy": Look(5), "tune": tuning}, kpis=MOVED)
        self.assertEqual(results.best, {"policy.parameters.depth": 1})

    def test_a_wrong_one_is_refused(self):
        for kpis, said in (({"WIP": len}, "already"), ({"a b": len}, "cannot be called"), ({"a": 3}, "functions"),
                           ({"a": lambda cars: None}, "came to"), ({"a": lambda cars: float("nan")}, "came to")):
            self.assertRaisesRegex(takt.Error, said, takt.run, PLANT, kpis=kpis)
        self.assertRaises(ZeroDivisionError, takt.run, PLANT, kpis={"a": lambda cars: 1 / 0})


class OwnDisruptionTest(PackageTest):
    def test_its_rows_act_as_a_logs(self):
        log = self.write("log.csv", "from,until,option,shop\n9000s,12000s,roof,\n15000s,16000s,,assembly\n")
        rows = [{"from": 9000, "until": 12000, "option": "roof"}, {"from": 15000, "until": 16000, "shop": "assembly"}]
        self.assertEqual(takt.Simulation(PLANT, replaying(lambda random: rows)).run(1),
                         takt.Simulation(PLANT, {"disruptions": [{"kind": "replay", "file": log}]}).run(1))

    def test_each_replication_draws_its_own_and_every_variant_meets_them(self):
        results = takt.run(PLANT, set=replaying(storms), compare={"a": {}, "b": fewest_violations}, trace=True)
        ends = [frozenset(rows["until"]) for _, rows in results.trace("blocks").groupby("run")]
        self.assertEqual((ends[:3], len(set(ends))), (ends[3:], 3))

    def test_a_fork_draws_its_own(self):
        seen = []

        def curious(launch):
            if launch.position == 10:
                seen.append([launch.fork(seed).run()["blocked_wait_s"] for seed in (1, 2)])
            return launch.first_free()

        for replication in (1, 2):
            takt.Simulation(PLANT, replaying(storms)).run(replication, curious)
        self.assertEqual(seen[0], seen[1])
        self.assertNotEqual(*seen[0])

    def test_a_wrong_row_is_refused(self):
        for row, said in (({"from": 1, "until": 2}, "one of"), ({"from": 3, "until": 2, "id": "a"}, "not before"),
                          ({"from": 1, "until": 2, "option": "rof"}, "roof")):
            self.assertRaisesRegex(takt.Error, said, takt.run, PLANT, set=replaying(lambda random: [row]))


class OwnPaintPolicyTest(PackageTest):
    def test_it_picks_the_bodies_and_the_lanes(self):
        class ByColour:
            def choose(self, paint):
                return next((body for body in paint.bodies if body.colour == paint.colour), paint.bodies[0])

            def choose_lane(self, paint, body):
                own = int(body.colour == "red")
                return own if paint.room[own] else 1 - own

        bank = {"buffers.body_to_paint": {"kind": "mix_bank", "capacity": 12, "lanes": 2}}
        usual = takt.Simulation(PLANT, bank).run(1)
        self.assertEqual(takt.Simulation(PLANT, bank | {"paint_policy": lambda paint: paint.bodies[0]}).run(1), usual)
        batched = takt.run(PLANT, set=bank | {"paint_policy": ByColour})
        self.assertLess(batched.runs["colour_changes"][0], 0.7 * usual["colour_changes"])
        self.assertRaisesRegex(takt.Error, "cannot leave", takt.run, PLANT, set={"paint_policy": lambda paint: 99})


class OwnSolverTest(PackageTest):
    def test_it_is_judged_as_takts_are(self):
        book = self.write("book.csv", "id,roof\n" + "".join(f"c{car},{int(car % 10 == 0)}\n" for car in range(100)))
        rows = takt.study(book, self.folder / "study", ratio={"roof": "1/3"}, solvers=["continue"],
                          own={"mine, too": takt.Problem.continue_order})
        ours, theirs = (list(rows[rows["solver"] == name]["objective"]) for name in ("mine, too", "continue"))
        self.assertEqual((len(ours), ours), (135, theirs))


class ForecastTest(Morning):
    def test_a_python_policy_makes_the_launch_list(self):
        results = takt.forecast(self.folder / "shift.yaml", kpis=MOVED, set={
            "now.parts.roof.stock": 400, "replications": 2, "policy": lambda launch: launch.free_bodies(2)[-1]})
        self.assertIn("c101", (results.folder / "launch-list.csv").read_text().splitlines()[1])
        self.assertEqual(list(results.runs["order"]), list(results.runs["launched"]))


class RecordTest(PackageTest):
    def test_a_sweep_reaches_a_policys_parameters(self):
        expected = [takt.Simulation(PLANT).run(1, Look(depth))["violations"] for depth in (1, 7)]
        for policy in (Look(2), look, functools.partial(look, depth=3)):
            results = takt.run(PLANT, set={"policy": policy, "replications": 1},
                               sweep={"policy.parameters.depth": [1, 7]})
            self.assertEqual(list(results.runs["violations"]), expected)
        for key, value, said in (("dept", 1, "Use one of depth"), ("depth", 1.5, "whole number")):
            with self.assertRaisesRegex(takt.Error, said):
                takt.run(PLANT, set={"policy": look, f"policy.parameters.{key}": value})

    def test_other_data_is_not_resumed(self):
        for make in (Look, lambda depth: enclosing([depth]), lambda depth: Look(depth).choose):
            takt.run(PLANT, self.folder / "results", set={"policy": make(2)}, force=True)
            takt.run(PLANT, self.folder / "results", set={"policy": make(2)}, resume=True)
            with self.assertRaisesRegex(takt.Error, "cannot resume"):
                takt.run(PLANT, self.folder / "results", set={"policy": make(20)}, resume=True)

    def test_the_summary_names_what_made_it(self):
        log = self.write("log.csv", "from,until,option\n9000s,12000s,roof\n")
        results = takt.run(PLANT, set={"disruptions": [{"kind": "replay", "file": log}]},
                           compare={"today": {}, "better": Look(2)})
        self.assertIn("compare={'today': {}, 'better': Look(depth=2)}", results.summary["command"])
        policy = results.summary["cases"][1]["scenario"]["policy"]
        self.assertEqual((policy["function"], policy["parameters"]), ("Look", {"depth": 2}))
        self.assertRegex(results.summary["commit"], r"^([0-9a-f]{12,}(-dirty)?)?$")
        self.assertIn(json.dumps(results.summary["inputs"]["log.csv"]), results.report.read_text(encoding="utf-8"))
        self.assertEqual(list(results.query("SELECT 1 AS a, 2 AS a").iloc[0]), [1, 2])

    def test_decisions_are_timed(self):
        def slow_once(launch):
            time.sleep(0.02 if launch.position == 9 else 0)
            return launch.first_free()

        [row] = rows_of(takt.run(PLANT, set={"replications": 1}, compare={"a": {}, "b": slow_once}).decision_times)
        self.assertTrue(row["seconds"] > row["longest_seconds"] >= 0.02 and row["decisions"] > 500, row)

    def test_intervals_take_another_baseline_and_level(self):
        results = takt.run(PLANT, compare={"a": {}, "b": GREEDY}, sweep={"disruptions.0.rate": [0.1, 0.2]})
        for kpi in ("violations", "in_sequence"):
            usual, again, turned, wide = (rows_of(results.intervals(kpi, **keys))[2:] for keys in (
                {}, {"baseline": "a"}, {"baseline": "b"}, {"level": 0.99}))
            self.assertEqual(again[1], usual[1])
            self.assertAlmostEqual(turned[0]["difference_low"], -usual[1]["difference_high"])
            widening = (wide[1]["high"] - wide[1]["mean"]) / (usual[1]["high"] - usual[1]["mean"])
            self.assertAlmostEqual(widening, 9.925 / 4.303, delta=0.01)  # Student's t with 2 degrees of freedom
        self.assertRaisesRegex(takt.Error, "one of a, b", results.intervals, "wip", baseline="c")

    def test_a_stop_iteration_ends_no_loop_in_silence(self):
        def exhausted(shown):
            return next(iter(()))

        for run in (lambda number: takt.Simulation(PLANT).run(number, exhausted),
                    takt.Simulation(PLANT, {"paint_policy": exhausted}).run):
            self.assertRaisesRegex(RuntimeError, "StopIteration", list, map(run, [1]))

    def test_a_worker_does_not_hold_the_folders_lock(self):
        def holds_lock(cars):
            return any(os.path.realpath(entry).endswith(".lock") for entry in os.scandir("/proc/self/fd"))

        self.assertEqual([takt.run(PLANT, kpis={"held": holds_lock}, jobs=jobs).means["held"][0] for jobs in (1, 2)],
                         [1, 0])

    def test_every_member_has_a_docstring(self):
        for name in set(takt.__all__) - {"Document", "Policy", "Paint", "__version__"}:
            shown = getattr(takt, name)
            members = {key: value for key, value in vars(shown).items() if not key.startswith(("_", "n_"))}
            for key, member in {name: shown, **members}.items():
                self.assertRegex(member.__doc__ or "", r"\w.*\.\s*$|\n.+\n.+\n", f"{name}.{key}")
