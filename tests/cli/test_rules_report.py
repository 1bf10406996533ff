"""Rules of every kind in the answer, on the page and in the workbook."""
import re

from pages import BrowserTest
from test_rules import BY_HAND, DAY, ORDERS, PLANT

# Two orders of the same four cars. `one` breaks `a` in each round, and `other` breaks `b` and `c`.
PAIRS = PLANT + """\
orders: {file: one.csv, plan: as-given}
options: {a: {ratio: 1/2}, b: {ratio: 1/2}, c: {ratio: 1/2}}
compare: {one: {}, other: {orders.file: other.csv, buffers.body_to_paint.fill: 2}}
"""


class RulesReportTest(BrowserTest):
    def test_the_close_up_counts_every_rule_as_the_trace_shows_it(self):
        self.simulate("--trace", replications=1, compare=None, options={"a": {"share": "40%"}, "b": {"share": "30%"}},
                      rules={"purge": {"cars": "a", "not_after": "b"}, "some": {"cars": "b", "at_least": 1, "per": 4},
                             "gap": {"cars": "a", "at_most": 2, "in": 3, "hard": True}})
        self.open()
        first, last = map(int, re.search(r"position (\d+) to (\d+)", self.texts("#close-up .note")[0]).groups())
        cars = {int(car["position"]): car["options"] for car in self.rows("results/trace/cars.csv") if car["position"]}
        expected = sum(("a" in cars[at] and "b" in cars[at - 1]) +
                       (at % 4 == 0 and not any("b" in cars[at - back] for back in range(4)))
                       for at in range(first, last + 1))
        self.assertGreater(expected, 0)
        self.assertEqual(int(self.texts(".strip figcaption > span")[1].split()[0]), expected)
        self.assertEqual(self.texts(".strip:first-child .options span:first-child"), ["purge", "some", "gap"])
        self.assertEqual(self.texts("#rules td:nth-child(2)"), ["", "", "hard"])
        self.assertIn("Rule purge: cars a, not after b.", self.texts("#plant")[0])

    def test_a_score_gives_the_places_draws_them_and_names_a_broken_hard_rule(self):
        self.write("orders.csv", ORDERS)
        self.write("scans.csv", "id\n" + "".join(f"c{k}\n" for k in range(8)))
        self.takt("score", self.write("plant.yaml", DAY + PLANT), "--set", "actual.file=scans.csv",
                  "--set", "rules.vans.hard=true")
        self.open()
        self.assertEqual(self.texts("#rules td:nth-child(4)"), ["8", "2-3", "2, 4, 6 and 8", "4"])
        self.assertTrue(self.texts(".strip figcaption > span")[0].startswith(f"{sum(BY_HAND.values())} violations"))
        self.assertIn("`vans` (at most 1 in 2) was broken at positions 2-3",
                      " ".join(self.json("results/summary.json")["answer"]))

    def choose(self, *flags):
        self.write("one.csv", "id,a,b,c\n1,1,1,1\n2,1,0,0\n3,0,1,1\n4,0,0,0\n")
        self.write("other.csv", "id,a,b,c\n1,1,1,1\n3,0,1,1\n2,1,0,0\n4,0,0,0\n")
        self.takt("run", self.write("plant.yaml", PAIRS), "--force", *flags)
        return self.json("results/summary.json")

    def test_weights_decide_the_winner(self):
        self.assertEqual(self.choose()["decision"]["case"], 0)
        summary = self.choose("--set", "options.a.weight=5")
        self.assertEqual((summary["decision"]["case"], summary["decision"]["by"]), (1, "weighted_violations"))
        self.assertIn("60% fewer weighted violations", summary["answer"][0])
        self.open()

    def test_a_hard_rule_ranks_above_the_others_and_its_breach_is_said(self):
        summary = self.choose("--set", "rules={early: {cars: b, at_least: 2, positions: 1..2, hard: true}}",
                              "--set", "options.c.weight=9")
        self.assertIn("Choose `other`: it breaks hard rules less often than `one`", summary["answer"][0])
        self.assertIn("the hard rule `early` is broken, with 20 violations", " ".join(summary["warnings"]))
