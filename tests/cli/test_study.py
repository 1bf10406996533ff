"""takt study on a small CSPLib instance of our own."""
from harness import TaktTest

# 12 cars, 2 options with the rules 1/2 and 1/4, and 3 classes.
INSTANCE = "12 2 3\n1 1\n2 4\n0 2 1 0\n1 1 0 1\n2 9 0 0\n"
QUICK = ("--solvers", "continue,vns", "--iterations", "1", "--time", "1min")


class StudyTest(TaktTest):
    def setUp(self):
        super().setUp()
        self.write("small.txt", INSTANCE)

    def test_the_design_is_run_and_the_vns_is_never_worse_than_carrying_on(self):
        tables = self.takt("study", "small.txt", "--out", "out", *QUICK).stdout
        rows = self.rows("out/study.csv")
        self.assertEqual(list(rows[0]), ["problem", "window", "interval", "rate", "alpha", "solver", "violations",
                                         "displacement", "objective", "optimal", "seconds"])
        self.assertEqual(len({row["problem"] for row in rows}), 135)
        self.assertEqual(len({(row["window"], row["interval"], row["rate"]) for row in rows}), 27)
        gains = [float(old["objective"]) - float(new["objective"]) for old, new in zip(rows[::2], rows[1::2])]
        self.assertGreaterEqual(min(gains), 0)
        self.assertGreater(max(gains), 0)
        for heading in "mean objective", "mean gap", "mean time", "window 80", "interval 100", "rate 5%", "alpha 0.9":
            self.assertIn(heading, tables)
        summary = self.json("out/summary.json")
        self.assertEqual((summary["format"], summary["kind"], summary["instances"]), (1, "study", ["small"]))

    def test_earlier_results_are_replaced_only_with_force(self):
        self.takt("study", "small.txt", "--out", "out", "--solvers", "continue")
        before = self.rows("out/study.csv")
        self.assertIn("--force", self.takt("study", "small.txt", "--out", "out", *QUICK, status=2).stderr)
        self.assertEqual(self.rows("out/study.csv"), before)
        self.takt("study", "small.txt", "--out", "out", "--solvers", "vns", "--iterations", "0,1", "--force")
        self.assertEqual({row["solver"] for row in self.rows("out/study.csv")}, {"vns/0", "vns/1"})

    def test_every_missing_book_is_named_and_nothing_is_written(self):
        errors = self.takt("study", "one.txt", "small.txt", "two.txt", "--out", "out", status=2).stderr
        self.assertRegex(errors, r"(?s)one\.txt.*two\.txt")
        self.assertFalse((self.folder / "out").exists())

    def test_a_book_is_not_lost_among_the_results_that_are_replaced(self):
        book = self.write("study.csv", "id,roof\n1,1\n2,0\n")
        self.takt("study", "study.csv", "--ratio", "roof=1/2", "--out", ".", "--force", status=2)
        self.assertEqual(book.read_text(), "id,roof\n1,1\n2,0\n")
