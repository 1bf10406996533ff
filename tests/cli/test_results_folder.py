"""The results folder: the same bytes however it was filled, and nothing lost."""
import os
import resource
import shutil
import signal
import sqlite3
import subprocess
import time
import unittest
from contextlib import closing

from harness import ROOT, TAKT
from plants import BLOCKING, ORDERS, PlantTest, settings

POLICIES = ("--compare", "policy.kind=continue,greedy")
TWO_PLANS = ("--sweep", "orders.plan=as-given,optimise", "--set", "orders.steps=100")
REPLAY = ("--set", "disruptions.1={kind: replay, file: log.csv}", "--sweep", "disruptions.1.file=log.csv,other.csv")
TUNE = "tune={vary: {disruptions.0.rate: {from: 1%, to: 30%}}, match: {in_sequence: 0.88}}"
EXPERIMENTS = {
    "traced sweep": ("run", "blocking.yaml", *POLICIES, *TWO_PLANS, *REPLAY, "--trace", "--set", "replications=3"),
    "precision and auto": ("run", "blocking.yaml", *POLICIES, *settings("warmup=auto", "replications={precision: 3%}")),
    "tune": ("tune", "blocking.yaml", *settings(TUNE, "warmup=auto")),
}
COMPARED_FILES = ("runs.csv", "tuned.yaml", "trace/cars.csv", "trace/blocks.csv", "trace/decisions.csv")


def mpirun_of(ranks):
    return "mpirun", "--oversubscribe", "--allow-run-as-root", "-n", str(ranks)


class FolderTest(PlantTest):
    def setUp(self):
        super().setUp()
        self.write("log.csv", "from,until,option\n7h,8h,sunroof\n")
        self.write("other.csv", "from,until,id\n9h,12h,c3\n")

    def start(self, *arguments, launcher=()):
        process = subprocess.Popen([*launcher, TAKT, *arguments], cwd=self.folder, stdout=subprocess.DEVNULL,
                                   stderr=subprocess.PIPE, text=True)
        self.addCleanup(process.communicate)
        self.addCleanup(process.kill)
        return process

    def stored_runs(self, out="results"):
        try:
            return self.query("SELECT run, wall_seconds FROM runs", out)
        except sqlite3.OperationalError:  # not made yet
            return []

    def wait_for_a_run(self, process, out="results"):
        while not self.stored_runs(out):
            self.assertIsNone(process.poll())
            time.sleep(0.005)

    def assert_same_results(self, out, expected):
        for name in COMPARED_FILES:
            if (self.folder / expected / name).exists():
                self.assertTrue(self.read(f"{out}/{name}") == self.read(f"{expected}/{name}"), name)
        self.assertEqual(self.summary(out)["cases"], self.summary(expected)["cases"])
        self.assertEqual(self.query("SELECT * FROM series", out), self.query("SELECT * FROM series", expected))


class SameBytesTest(FolderTest):
    def mpirun(self, ranks, *arguments):
        if shutil.which("mpirun") is None:
            self.skipTest("there is no mpirun")
        done = subprocess.run([*mpirun_of(ranks), TAKT, *arguments, "--mpi"], cwd=self.folder, text=True,
                              capture_output=True, timeout=600,
                              env=os.environ | {"ASAN_OPTIONS": "detect_leaks=0"})  # Open MPI's own leaks
        if "built without MPI" in done.stderr:
            self.skipTest("takt was built without MPI")
        return done

    def test_two_threads_give_what_one_does(self):
        for name, command in EXPERIMENTS.items():
            with self.subTest(name):
                self.takt(*command, "--jobs", 1, "--out", "one", "--force")
                self.takt(*command, "--jobs", 2, "--out", "two", "--force")
                self.assert_same_results("two", "one")

    def test_mpi_gives_what_one_thread_does(self):
        for name, command in EXPERIMENTS.items():
            with self.subTest(name):
                self.takt(*command, "--jobs", 1, "--out", "one", "--force")
                done = self.mpirun(3, *command, "--out", "ranks", "--force")
                self.assertEqual(done.returncode, 0, done.stderr)
                self.assertEqual(done.stdout.count("Report:"), 1)
                self.assert_same_results("ranks", "one")

    def test_under_mpi_a_mistake_is_told_once_and_ends_every_rank(self):
        done = self.mpirun(3, "run", "blocking.yaml", "--set", "policy.windw=3")
        self.assertEqual((done.returncode, done.stderr.count("windw")), (2, 1))

    def test_under_mpi_a_signal_keeps_the_finished_runs_and_ends_every_rank(self):
        self.mpirun(2, "run", "tandem.yaml", "--out", "trial")
        process = self.start("run", "tandem.yaml", "--mpi", "--set", "replications=100000", launcher=mpirun_of(3))
        self.addCleanup(process.terminate)  # which mpirun passes on to its ranks, unlike a kill
        self.wait_for_a_run(process)
        kept = self.stored_runs()
        process.terminate()
        process.communicate(timeout=120)
        self.assertNotEqual(process.returncode, 0)
        self.assertLessEqual(set(kept), set(self.stored_runs()))
        self.assertIn("`replications`", self.takt("run", "tandem.yaml", "--resume", status=2).stderr)  # not in use

    def test_a_run_whose_trace_is_lost_or_cut_short_is_made_again(self):
        command = self.kill_midway(EXPERIMENTS["traced sweep"])
        self.takt(*command, "--out", "whole")
        run = self.stored_runs("cut")[0][0]
        for name, harm in (("part", lambda trace: (trace / f".parts/{run}-blocks.csv").unlink()),
                           ("end", lambda trace: os.truncate(trace / f".parts/{run}-cars.csv", 999)),
                           ("folder", shutil.rmtree)):
            with self.subTest(name):
                harm(shutil.copytree(self.folder / "cut", self.folder / name) / "trace")
                self.takt(*command, "--out", name, "--resume")
                self.assert_same_results(name, "whole")
        (self.folder / "end/trace/blocks.csv").unlink()  # of a finished experiment
        self.takt(*command, "--out", "end", "--resume")
        self.assert_same_results("end", "whole")

    def test_a_killed_command_resumes_and_repeats_no_run(self):
        for name, command in EXPERIMENTS.items():
            with self.subTest(name):
                command = self.kill_midway(command)
                kept = self.stored_runs("cut")
                self.takt(*command, "--out", "cut", "--resume")
                self.takt(*command, "--out", "whole", "--force")
                self.assert_same_results("cut", "whole")
                self.assertLessEqual(set(kept), set(self.stored_runs("cut")))
                timing = self.summary("cut")["timing"]
                self.assertEqual((timing["runs_resumed"], timing["runs_made"]),
                                 (len(kept), len(self.stored_runs("whole")) - len(kept)))

    def kill_midway(self, command):
        """Lengthens the runs until the kill comes before the end, and returns that command."""
        for days in (2, 8, 32, 128, 512):
            shutil.rmtree(self.folder / "cut", ignore_errors=True)
            longer = (*command, "--set", f"horizon={days}d")
            process = self.start(*longer, "--out", "cut", "--jobs", "1")
            while not self.stored_runs("cut") and process.poll() is None:
                time.sleep(0.005)
            process.kill()
            process.wait()
            if process.returncode == -signal.SIGKILL and not (self.folder / "cut/runs.csv").exists():
                return longer
        self.fail("it always finished before the kill")


class ResumeTest(FolderTest):
    ENDLESS = ("run", "tandem.yaml", "--jobs", "1", "--set", "replications=100000", "--set", "horizon=4w")

    def test_a_signal_keeps_the_finished_runs_says_how_to_go_on_and_then_ends_takt(self):
        """A shell leaves its loop only when the command has died of the signal."""
        endless_tune = ("tune", "blocking.yaml", "--jobs", "1", *settings(TUNE, "replications=5000"))
        for command, number in ((self.ENDLESS, signal.SIGINT), (self.ENDLESS, signal.SIGTERM),
                                (endless_tune, signal.SIGINT)):
            with self.subTest(command=command[0], signal=number.name):
                shutil.rmtree(self.folder / "results", ignore_errors=True)
                process = self.start(*command)
                self.wait_for_a_run(process)
                process.send_signal(number)
                self.assertIn("--resume", process.stderr.read())
                self.assertEqual(process.wait(), -number)
                self.assertTrue(self.stored_runs())
                self.assertIn("--resume", self.takt(*command, status=2).stderr)

    def test_a_reader_that_holds_the_database_does_not_make_takt_deaf(self):
        process = self.start(*self.ENDLESS)
        self.wait_for_a_run(process)
        with closing(sqlite3.connect(self.folder / "results/results.db", timeout=60)) as reader:
            reader.execute("BEGIN")
            kept = reader.execute("SELECT run, wall_seconds FROM runs").fetchall()
            while not (self.folder / "results/results.db-journal").exists():  # takt has more to store
                time.sleep(0.005)
            process.terminate()
            self.assertEqual(process.wait(timeout=50), -signal.SIGTERM)  # it would wait a minute for the lock
        self.assertIn("locked by another program", process.stderr.read())
        self.assertEqual(self.stored_runs(), kept)

    def test_a_second_process_is_kept_out(self):
        process = self.start(*self.ENDLESS)
        self.wait_for_a_run(process)
        kept = self.stored_runs()
        for flags in ((), ("--force",), ("--resume",)):
            self.assertIn("in use", self.takt("run", "tandem.yaml", *flags, status=1).stderr)
        self.assertIsNone(process.poll())
        self.assertLessEqual(set(kept), set(self.stored_runs()))

    def test_a_change_is_refused_and_named(self):
        self.takt("run", "blocking.yaml")
        before = self.read("results/runs.csv"), self.read("results/results.db")
        for flags, said in ((("--set", "disruptions.0.rate=20%"), "`disruptions.0.rate` was `0.1` and is now `0.2`"),
                            (("--set", "shops.assembly.cycle=59s"), "`shops.assembly.cycle` was `60`"),
                            (("--set", "replications=6"), "`replications`"),
                            (("--sweep", "seed=1,2"), "`cases` was `1` and is now `2`"),
                            (("--trace",), "`trace`")):
            self.assertIn(said, self.takt("run", "blocking.yaml", "--resume", *flags, status=2).stderr)
        self.assertIn("`orders.swap` was absent and is now `[]`",
                      self.takt("run", "blocking.yaml", "--resume", "--set", "orders.swap=[]", status=2).stderr)
        self.assertIn("`kind`", self.takt("tune", "blocking.yaml", "--set", TUNE, "--resume", status=2).stderr)
        self.write("orders.csv", ORDERS.replace("c1,0", "c1,1"))
        self.assertIn("orders.csv has changed", self.takt("run", "blocking.yaml", "--resume", status=2).stderr)
        self.assertEqual((self.read("results/runs.csv"), self.read("results/results.db")), before)

    def test_another_spelling_of_the_scenario_is_no_change(self):
        self.takt("run", "blocking.yaml", "--resume")
        self.write("blocking.yaml", "# A comment\n" + BLOCKING.replace("10%", "0.1").replace("60s", "1min"))
        self.assertIn("0 runs", self.takt("run", "blocking.yaml", "--resume").stdout)


class NothingLostTest(FolderTest):
    def test_earlier_results_go_only_with_force_and_other_files_stay(self):
        self.takt("run", "tandem.yaml", "--trace")
        self.write("results/notes.txt", "mine")
        before = self.read("results/runs.csv")
        self.assertIn("--force", self.takt("run", "blocking.yaml", status=2).stderr)
        self.takt("run", "blocking.yaml", "--force", "--set", "horizon=soon", status=2)
        self.assertEqual(self.read("results/runs.csv"), before)
        self.takt("run", "blocking.yaml", "--force")
        self.assertNotEqual(self.read("results/runs.csv"), before)
        self.assertFalse((self.folder / "results/trace").exists())
        self.assertEqual(self.read("results/notes.txt"), b"mine")

    def test_force_never_removes_an_input(self):
        self.takt("tune", "blocking.yaml", "--set", TUNE)
        self.assertIn("is an input", self.takt("run", "results/tuned.yaml", "--force", status=2).stderr)
        self.assertTrue((self.folder / "results/tuned.yaml").exists())

    def test_a_folder_that_cannot_be_made_is_an_error(self):
        self.assertIn("not a folder", self.takt("run", "tandem.yaml", "--out", "orders.csv", status=2).stderr)
        self.assertIn("orders.csv/out", self.takt("run", "tandem.yaml", "--out", "orders.csv/out", status=1).stderr)

    @unittest.skipIf(os.geteuid() == 0, "root may write anywhere")
    def test_a_folder_without_permission_is_an_error(self):
        (self.folder / "results").mkdir(mode=0o555)
        self.assertIn("cannot write", self.takt("run", "tandem.yaml", status=1).stderr)

    def test_a_full_disk_is_an_error_that_leaves_no_short_file_and_can_be_resumed(self):
        command = ("run", "blocking.yaml", "--trace")
        self.takt(*command, "--out", "whole")
        for room in (10_000, 150_000, 400_000):  # too little for the database, a run's trace, the whole trace
            with self.subTest(room):
                out = f"full {room}"
                done = subprocess.run([TAKT, *command, "--out", out], cwd=self.folder, capture_output=True, text=True,
                                      preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (room, room)))
                self.assertEqual(done.returncode, 1, done.stderr)
                self.assertIn(out, done.stderr)
                self.assertFalse((self.folder / out / "trace/cars.csv").exists())
                self.takt(*command, "--out", out, "--resume")
                self.assert_same_results(out, "whole")


class DatabaseTest(FolderTest):
    def test_the_series_and_the_options_add_up_to_the_runs(self):
        self.takt("run", "blocking.yaml", "--set", "warmup=0")
        rows = self.rows("results/runs.csv")
        totals = [(float(row["launched"]), float(row["violations"])) for row in rows]
        self.assertEqual(self.query("SELECT launched, violations FROM runs"), totals)
        self.assertEqual(self.query("SELECT sum(launched), sum(violations) FROM series GROUP BY run"), totals)
        self.assertEqual(self.query("SELECT sum(cars), violations FROM delays JOIN option_loads USING (run) "
                                    "GROUP BY run"), totals)

    def test_a_century_has_a_series_of_bounded_size(self):
        self.takt("run", "tandem.yaml", *settings("horizon=5218w", "replications=1",
                                                  'calendar={days: [mon], shifts: ["06:00-06:30"]}'))
        periods, end = self.query("SELECT count(*), max(until_s) FROM periods")[0]
        self.assertLessEqual(periods, 120)
        self.assertEqual(end, 5218 * 7 * 86400)


class FirstFormatTest(FolderTest):
    """tests/cli/format-1 was written by the first release. Later releases must open it as it is."""

    def setUp(self):
        super().setUp()
        shutil.copytree(ROOT / "tests/cli/format-1", self.folder, dirs_exist_ok=True)

    def test_resume_keeps_its_runs(self):
        before = self.rows("results/runs.csv")
        self.takt("run", "scenario.yaml", "--resume")
        self.assertEqual(self.summary()["timing"]["runs_made"], 0)
        self.assertEqual([{key: row[key] for key in before[0]} for row in self.rows("results/runs.csv")], before)

    def test_its_report_can_be_written(self):
        self.takt("report", "results")
        self.assertIn(b"Results of format 1", self.read("results/report.html"))

    def test_another_release_resumes_with_a_warning_and_a_later_format_is_refused(self):
        with sqlite3.connect(self.folder / "results/results.db") as database:
            database.execute("UPDATE origin SET value = '0.0.1' WHERE key = 'version'")
        self.assertIn("takt 0.0.1 began", self.takt("run", "scenario.yaml", "--resume").stderr)
        self.query("PRAGMA user_version = 99")
        self.assertIn("format 99", self.takt("run", "scenario.yaml", "--resume", status=2).stderr)


class LaterReleasesTest(FolderTest):
    """Each of tests/cli/release-* was written by that release, in format 1 with more columns and tables."""

    def report_on(self, release, folder):
        shutil.copytree(ROOT / f"tests/cli/release-{release}", self.folder, dirs_exist_ok=True)
        self.takt("report", folder)
        self.assertIn(f"Results of release {release}".encode(), self.read(f"{folder}/report.html"))

    def assert_resume_keeps(self, command, folder, *tables):
        before = {name: self.rows(f"{folder}/{name}") for name in tables}
        self.takt(*command, "scenario.yaml", "--out", folder, "--resume")
        self.assertEqual(self.summary(folder)["timing"]["runs_made"], 0)
        for name, rows in before.items():
            self.assertEqual([{key: row[key] for key in rows[0]} for row in self.rows(f"{folder}/{name}")], rows, name)

    def test_a_run_of_1_1_is_reported_on_and_resumed(self):
        self.report_on("1.1", "results")
        self.assert_resume_keeps(("run", "--trace"), "results", "runs.csv", "trace/cars.csv", "trace/moves.csv")

    def test_a_run_of_1_2_is_reported_on_and_resumed(self):
        self.report_on("1.2", "results")
        self.assert_resume_keeps(("run", "--trace"), "results", "runs.csv", "trace/cars.csv", "trace/deliveries.csv")

    def test_a_forecast_of_1_2_is_reported_on_and_resumed(self):
        self.report_on("1.2", "forecast")
        self.assert_resume_keeps(("forecast", "--set", "replications=2"), "forecast", "runs.csv", "launch-list.csv")

    def test_a_score_of_1_2_is_reported_on(self):
        self.report_on("1.2", "score")
        self.assertIn(self.summary("score")["answer"][0].encode(), self.read("score/report.html"))


class HalfFinishedFirstFormatTest(FolderTest):
    """The first release stopped after three of the four runs in format-1/halfway, and wrote format-1/trace for all."""

    RESUME = ("run", "scenario.yaml", "--trace", "--out", "halfway", "--resume")

    def setUp(self):
        super().setUp()
        shutil.copytree(ROOT / "tests/cli/format-1", self.folder, dirs_exist_ok=True)

    def assert_as_the_first_release_would_end(self):
        for name, expected in (("runs.csv", "results/runs.csv"), *((f"trace/{table}.csv",) * 2 for table in
                                                                   ("cars", "blocks", "decisions"))):
            rows, old_rows = self.rows(f"halfway/{name}"), self.rows(expected)
            self.assertEqual([{key: row[key] for key in old_rows[0]} for row in rows], old_rows, name)
            self.assertFalse(any(None in row or None in row.values() for row in rows), f"{name} has ragged rows")

    def test_it_is_finished_and_reported_on(self):
        kept = self.stored_runs("halfway")
        self.takt(*self.RESUME)
        self.assertEqual([self.summary("halfway")["timing"][key] for key in ("runs_resumed", "runs_made")], [3, 1])
        self.assertLess(set(kept), set(self.stored_runs("halfway")))
        self.assert_as_the_first_release_would_end()
        (self.folder / "halfway/report.html").unlink()
        self.takt("report", "halfway")
        self.assertIn(b"Results of format 1", self.read("halfway/report.html"))

    def test_what_an_old_run_lacks_is_unknown_and_not_zero(self):
        kept = {str(run) for run, _ in self.stored_runs("halfway")}
        self.takt(*self.RESUME)
        rows = self.rows("halfway/runs.csv")
        self.assertEqual({row["run"] for row in rows if row["on_position"] == ""}, kept)
        self.assertEqual({row["run"] for row in self.rows("halfway/trace/cars.csv") if row["body"] == ""}, kept)
        for case in self.summary("halfway")["cases"]:
            known = [float(row["on_position"]) for row in rows
                     if row["variant"] == case["variant"] and row["on_position"]]
            mean = case["kpis"]["on_position"]["mean"]
            self.assertTrue(min(known) - 1e-6 <= mean <= max(known) + 1e-6 if known else mean is None, mean)
        self.assertIn("counted fewer KPIs", str(self.summary("halfway")["warnings"]))

    def test_a_resume_that_is_refused_leaves_it_as_it_was(self):
        before = self.read("halfway/results.db")
        self.assertIn("`seed` was `1`", self.takt(*self.RESUME, "--set", "seed=2", status=2).stderr)
        self.assertTrue(self.read("halfway/results.db") == before)

    def test_an_old_run_whose_trace_is_lost_is_made_again(self):
        min((self.folder / "halfway/trace/.parts").glob("*-cars.csv")).unlink()
        self.takt(*self.RESUME)
        self.assertEqual(self.summary("halfway")["timing"]["runs_made"], 2)
        self.assert_as_the_first_release_would_end()
