"""takt.run, tune, score and load, with Python policies among the variants."""
import html
import os
import subprocess
import sys
import traceback
from pathlib import Path
from unittest import mock

from small_plant import GREEDY, PLANT, PackageTest, fewest_violations, rows_of

import takt


class Counting:
    """What it does depends on all that it has been asked before."""
    calls = 0

    def choose(self, launch):
        self.calls += 1
        return launch.free_bodies(1 + (self.calls % 7 == 0))[-1]


class ExperimentsTest(PackageTest):
    def files(self, folder):
        names = ("runs.csv", "trace/cars.csv", "trace/blocks.csv")
        return [(self.folder / folder / name).read_bytes() for name in names]

    def test_a_python_policy_leaves_the_files_of_its_built_in_twin(self):
        self.takt("run", self.scenario, "--trace", "--sweep", "disruptions.0.rate=5%,20%", "--set", "warmup=auto",
                  "--set", "compare={base: {}, mine: {policy: {kind: greedy, window: 5}}}")
        for jobs in (1, 2):
            takt.run(self.scenario, self.folder / f"on {jobs}", compare={"base": {}, "mine": fewest_violations},
                     jobs=jobs, sweep={"disruptions.0.rate": ["5%", "20%"]}, set={"warmup": "auto"}, trace=True)
            self.assertEqual(self.files(f"on {jobs}"), self.files("results"))

    def test_the_program_writes_the_report_again(self):
        name = "<b>mine</b> = größer"
        results = takt.run(PLANT, self.folder / "results", compare={"base": {}, name: fewest_violations})
        self.assertIn(name, results.answer)
        self.assertIn(html.escape(results.report.read_text(encoding="utf-8")), results._repr_html_())
        results.report.unlink()
        self.takt("report", "results")
        self.assertIn("größer", results.report.read_text(encoding="utf-8"))

    def test_each_run_begins_with_the_policy_as_it_was_given(self):
        expected = [takt.Simulation(PLANT).run(number, Counting)["mean_displacement"] for number in (1, 2, 3)]
        policy = Counting()
        for jobs in (1, 2):
            runs = takt.run(PLANT, compare={"object": policy, "class": Counting, "keys": {"policy": policy.choose}},
                            jobs=jobs).runs
            self.assertEqual([run["mean_displacement"] for run in rows_of(runs)], expected * 3)
        self.assertEqual(policy.calls, 0)

    def test_runs_are_made_side_by_side(self):
        def meeting(launch):
            if launch.position == 1:
                with open(self.folder / "pipe", "w" if launch.random.random() == first_draw else "r"):
                    pass  # opening a pipe waits for its other end
            return launch.first_free()

        draws = []
        plain = {"disruptions": [], "replications": 2}
        takt.Simulation(PLANT, plain).run(1, lambda launch: draws.append(launch.random.random()) or launch.first_free())
        first_draw = draws[0]
        os.mkfifo(self.folder / "pipe")
        self.assertEqual(len(takt.run(PLANT, set={**plain, "policy": meeting}, jobs=2).runs), 2)

    def test_an_exception_arrives_with_its_traceback(self):
        def faulty(launch):
            return launch.position // 0

        for jobs in (1, 2):
            try:
                takt.run(PLANT, compare={"mine": faulty}, jobs=jobs)
            except ZeroDivisionError:
                self.assertIn("launch.position // 0", traceback.format_exc())
            else:
                self.fail("no ZeroDivisionError")

    def test_what_cannot_leave_a_worker_is_still_told(self):
        class Local(Exception):
            pass

        def raising(launch):
            raise Local("my reason")

        for says, policy in (("Local: my reason", raising), ("status 3", lambda launch: os._exit(3)),
                             ("not free", lambda launch: 0)):
            with self.subTest(says), self.assertRaisesRegex(takt.Error, says):
                takt.run(PLANT, compare={"mine": policy}, jobs=2)

    def test_failed_runs_raise_and_the_others_are_kept(self):
        lost = type("Lost", (Counting,), {"choose_lane": lambda *_: 99})
        bank = {"buffers.paint_to_assembly": {"kind": "mix_bank", "capacity": 40, "lanes": 5}}
        with self.assertRaisesRegex(takt.Error, r"case 1 \(lost\), seed 1, replication 1: "):
            takt.run(PLANT, self.folder / "results", set=bank, compare={"base": {}, "lost": lost})
        self.assertEqual([case["replications"] for case in rows_of(takt.load(self.folder / "results").means)], [3, 0])

    def test_a_folder_is_resumed_or_replaced_only_when_asked(self):
        out = self.folder / "results"
        first = takt.run(PLANT, out, compare={"mine": fewest_violations})
        self.assertRaisesRegex(takt.Error, "holds earlier results", takt.run, PLANT, out)
        with self.assertRaisesRegex(takt.Error, "cannot resume"):
            takt.run(PLANT, out, compare={"mine": Counting}, resume=True)
        again = takt.run(PLANT, out, compare={"mine": fewest_violations}, resume=True)
        self.assertEqual(again.summary["timing"]["runs_made"], 0)
        takt.run(PLANT, out, set=GREEDY, force=True)
        self.assertRaisesRegex(takt.Error, "replaced", lambda: first.runs)

    def test_a_folder_that_knows_its_policy_as_release_1_1_did_is_resumed_with_that_policy_alone(self):
        """A checksum depends on Python's version, so no folder of that release can be kept for this."""
        out = self.folder / "results"
        with mock.patch("takt._release_1_1.has_its_policies", return_value=True):
            first = takt.run(PLANT, out, compare={"mine": fewest_violations}, resume=True)
        self.assertEqual(first.summary["cases"][0]["scenario"]["policy"].keys(), {"kind", "number", "checksum"})
        again = takt.run(PLANT, out, compare={"mine": fewest_violations}, resume=True)
        self.assertEqual(again.summary["timing"]["runs_made"], 0)
        with self.assertRaisesRegex(takt.Error, "cannot resume"):
            takt.run(PLANT, out, compare={"mine": Counting}, resume=True)

    def test_a_policy_that_every_variant_overrules_is_warned_of(self):
        with self.assertWarnsRegex(takt.Caution, "fewest_violations never ran"):
            takt.run(PLANT, set={"policy": fewest_violations}, compare={"greedy": GREEDY})

    def test_workers_end_with_a_caller_that_is_killed(self):
        """Reading ends only when every process that holds the other end has."""
        done = subprocess.run([sys.executable, "-B", "-c", """if True:
            import os, time, takt
            caller = os.getpid()
            takt.run("plant.yaml", "results", compare={"mine": lambda launch: os.kill(caller, 9) or time.sleep(600)},
                     set={"replications": 1})"""], cwd=self.folder, capture_output=True, timeout=300)
        self.assertEqual(done.returncode, -9)

    def test_a_temporary_folder_goes_with_its_results(self):
        results = takt.run(PLANT)
        report = results.report
        self.assertTrue(report.exists())
        del results
        self.assertFalse(report.parent.exists())

    def test_the_tables_agree_with_each_other_with_pandas_or_without(self):
        results = takt.run(PLANT, compare={"base": {}, "greedy": GREEDY},
                           sweep={"disruptions.0.interval": range(10, 21, 10)})
        self.assertEqual(type(results.runs).__name__, "DataFrame")
        means = results.runs.groupby("case")["violations"].mean()
        table = results.intervals("violations")
        self.assertEqual(list(table["disruptions.0.interval"]), [10, 10, 20, 20])
        self.assertAlmostEqual(table["difference"][3], means[3] - means[2])
        self.assertAlmostEqual(results.means["violations"][3], means[3])
        self.assertEqual(results.series.query("run == 4 and from_s >= 7200")["violations"].sum(),
                         results.runs["violations"][3])
        frame = results.runs
        with mock.patch.dict(sys.modules, pandas=None):
            self.assertEqual(results.runs, frame.to_dict("records"))

    def test_tune_finds_what_the_program_finds_for_the_twin(self):
        goal = "{vary: {disruptions.0.rate: {from: 1%, to: 40%}}, match: {blocked: 60}, trials: 6}"
        self.takt("tune", self.scenario, "--set", f"tune={goal}", "--set", "policy={kind: greedy, window: 5}")
        tuning = {"vary": {"disruptions.0.rate": {"from": "1%", "to": "40%"}}, "match": {"blocked": 60}, "trials": 6}
        results = takt.tune(PLANT, set={"tune": tuning, "policy": fewest_violations})
        self.assertEqual(results.best, takt.load(self.folder / "results").best)

    def test_score_counts_an_actual_sequence(self):
        self.write("orders.csv", "id,roof\na,1\nb,0\nc,1\nd,0\n")
        self.write("actual.csv", "id\na\nc\nb\nd\n")
        scenario = {**PLANT, "options": {"roof": {"ratio": "1/2"}}, "actual": {"file": self.folder / "actual.csv"},
                    "orders": {"file": self.folder / "orders.csv", "plan": "as-given"}}
        means, = rows_of(takt.score(scenario).means)
        self.assertEqual((means["violations"], means["in_sequence"], means["mean_displacement"]), (1, 0.75, 0.5))

    def test_load_opens_a_folder_of_release_1_and_refuses_any_other_thing(self):
        old = takt.load(Path(__file__).parents[1] / "cli/format-1/results")
        self.assertEqual(len(old.runs), 4)
        self.assertRaisesRegex(takt.Error, "no finished results", takt.load, self.folder)
