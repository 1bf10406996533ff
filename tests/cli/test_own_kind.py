"""The policy and the kind of rule that one file adds, own_kind.cpp, are known to every part of the program."""
import json
import os
import subprocess

from harness import EXAMPLES, TaktTest

TANDEM = (EXAMPLES / "tandem.yaml", "--set", "horizon=3d", "--set", "buffers.paint_to_assembly.kind=store")


class OwnKindTest(TaktTest):
    program = os.environ["TAKT_BUILD"] + "/tests/takt_with_own_kind"

    def test_its_setting_is_checked(self):
        done = subprocess.run([self.program, "check", *TANDEM, "--set", "policy={kind: stubborn, passed: 12}"],
                              text=True, capture_output=True)
        self.assertEqual(done.returncode, 2)
        self.assertRegex(done.stderr, r"policy\.passed.*12.*9")
        self.assertIn("stubborn", self.takt("check", *TANDEM, "--set", "policy.kind=stubborn", status=2).stderr)

    def test_its_setting_is_in_the_schema_and_the_reference(self):
        policy = json.loads(self.call(self.program, "manual", "schema"))["properties"]["policy"]["properties"]
        self.assertIn("stubborn", policy["kind"]["enum"])
        self.assertEqual(policy["passed"]["default"], 3)
        self.assertRegex(self.call(self.program, "manual", "scenario"), "passed.*How many free bodies it passes over")

    def test_its_setting_reaches_it(self):
        self.call(self.program, "run", *TANDEM, "--set", "policy.kind=stubborn", "--set", "replications=1",
                  "--compare", "policy.passed=0,1")
        keeping, passing = (float(row["in_sequence"]) for row in self.rows("results/runs.csv"))
        self.assertEqual(keeping, 1)
        self.assertLess(passing, 0.95)

    def test_its_kind_of_rule_is_planned_for_solved_and_counted(self):
        self.write("orders.csv", "id,roof\n" + "".join(f"c{k},{int(k < 3)}\n" for k in range(9)))
        rules = "options: {roof: {}}\nrules: {third: {cars: roof, only_every: 3}}\n"
        self.write("day.yaml", rules + "orders: {file: orders.csv}")
        plan = json.loads(self.call(self.program, "plan", "day.yaml", "--steps", "5000", "--json"))
        self.assertEqual((plan["as_given"]["rules"], plan["rules"]), ({"third": 2}, {"third": 0}))
        self.write("problem.yaml", rules + "first_position: 1\nalpha: 1\n"
                   "cars: [{id: a, planned: 1, options: [roof]}, {id: b, planned: 2}, {id: c, planned: 3}]")
        for solver in ("vns", "hybrid", "exact"):
            answer = json.loads(self.call(self.program, "resequence", "problem.yaml", "--solver", solver, "--json"))
            self.assertEqual(answer["order"], ["b", "c", "a"])
