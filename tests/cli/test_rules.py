"""One language of rules, in plans, problems, simulations and scores."""
import json

from harness import TaktTest

ORDERS = "VIN,Paint,Body,roof\n" + "".join(
    f"c{k},{'white' if k % 2 else 'black'},{'van' if k < 3 else 'saloon'},{int(k >= 6)}\n" for k in range(8))
DAY = """\
orders: {file: orders.csv, plan: as-given, columns: {id: VIN, colour: Paint}}
options: {roof: {ratio: 1/2, weight: 0.5}}
rules:
  vans: {cars: {Body: van}, at_most: 1, in: 2, weight: 3}
  purge: {cars: {colour: white}, not_after: {Paint: black}}
  early: {cars: roof, at_least: 1, positions: 1..4}
"""
PLANT = """\
horizon: 82min
replications: 2
shops: {body: {stations: 1, cycle: 1s}, paint: {stations: 1, cycle: 1s}, assembly: {stations: 1, cycle: 61.5s}}
buffers: {body_to_paint: {capacity: 2}, paint_to_assembly: {capacity: 16}}
policy: {kind: continue}
"""
BY_HAND = {"roof": 1, "vans": 2, "purge": 4, "early": 1}


class RulesTest(TaktTest):
    def setUp(self):
        super().setUp()
        self.write("orders.csv", ORDERS)
        self.write("day.yaml", DAY)
        self.write("plant.yaml", DAY + PLANT)

    def plan(self, *flags, status=0):
        return json.loads(self.takt("plan", "day.yaml", "--json", *flags, status=status).stdout)

    def test_a_plan_gives_each_rules_violations_and_places(self):
        plan = self.plan("--as-given")
        self.assertEqual(plan["rules"], BY_HAND)
        self.assertEqual(plan["places"], {"roof": [8], "vans": [2, 3], "purge": [2, 4, 6, 8], "early": [4]})
        self.assertEqual((plan["violations"], plan["weighted_violations"]), (8, 11.5))
        self.assertRegex(self.takt("plan", "day.yaml", "--as-given").stdout, r"\nvans +#XX_____\n")

    def test_a_search_keeps_them_all_and_writes_no_column_that_only_a_rule_needed(self):
        self.assertEqual(self.plan("--steps", "20000", "--out", "plan.csv")["violations"], 0)
        self.assertEqual(list(self.rows("plan.csv")[0]), ["id", "colour", "roof"])

    def test_a_hard_rule_that_cannot_be_kept_is_named_with_its_sum_and_the_plan_is_written(self):
        tight = ("--set", "rules.vans={cars: {Body: van}, at_most: 1, in: 4, hard: true}")
        done = self.takt("plan", "day.yaml", *tight, "--steps", "5000", "--out", "plan.csv", status=1)
        self.assertRegex(done.stderr, r"error: .*hard rule `vans` \(at most 1 in 4\) is broken at position \d")
        self.assertEqual(len(self.rows("plan.csv")), 8)
        self.assertIn('hard rule `vans`: it names 3 of the 8 cars, and "at most 1 in 4" has room for 2',
                      self.takt("check", "plant.yaml", *tight).stderr)

    def test_a_simulation_counts_each_day_alike_and_keeps_the_counts_for_a_resume(self):
        self.takt("run", "plant.yaml")
        first = self.json("results/summary.json")["cases"][0]
        self.assertEqual(first["kpis"]["launched"]["mean"], 80)
        self.assertEqual({rule["name"]: rule["violations"]["mean"] for rule in first["rules"]},
                         {name: 10 * count for name, count in BY_HAND.items()})
        self.assertEqual(first["kpis"]["weighted_violations"]["mean"], 115)
        self.takt("run", "plant.yaml", "--resume")
        self.assertEqual(self.json("results/summary.json")["cases"][0]["rules"], first["rules"])

    def test_a_real_sequence_is_scored_by_the_same_rules(self):
        self.write("scans.csv", "id\n" + "".join(f"c{k}\n" for k in range(8)))
        self.takt("score", "plant.yaml", "--set", "actual.file=scans.csv")
        rules = self.json("results/summary.json")["actual"]["rules"]
        self.assertEqual({rule["name"]: rule["violations"] for rule in rules}, BY_HAND)
        self.assertEqual(rules[1]["places"], [2, 3])

    def test_generated_cars_are_named_by_their_colour(self):
        self.write("made.yaml", "orders: {generate: {cars_per_day: 10, days: 1, colours: {red: 30%, blue: 70%}}}\n"
                   "rules: {none: {cars: {colour: red}, at_most: 0}}")
        self.assertEqual(json.loads(self.takt("plan", "made.yaml", "--as-given", "--json").stdout)["violations"], 3)

    def test_a_plan_is_level_unless_that_is_left_out(self):
        self.write("long.csv", "id,roof\n" + "".join(f"c{k},{int(k < 20)}\n" for k in range(200)))
        flags = ("plan", "long.csv", "--ratio", "roof=1/2", "--steps", "100000", "--json")
        self.assertLessEqual(json.loads(self.takt(*flags).stdout)["level"], 1)
        self.assertGreater(json.loads(self.takt(*flags, "--objectives", "violations").stdout)["level"], 10)

    def test_a_plan_keeps_the_paint_shops_batch_limit(self):
        plan = self.plan("--steps", "5000", "--set", "shops.paint.batch_limit=2")
        self.assertEqual((plan["longest_batch"], plan["keeps_batch_limit"]), (2, True))

    def test_a_problem_ranks_a_hard_rule_above_displacement_and_fails_when_none_keeps_it(self):
        problem = {"rules": {"purge": {"cars": {"colour": "white"}, "not_after": {"colour": "black"}, "hard": True}},
                   "launched": [{"colour": "black"}], "first_position": 2, "alpha": 0,
                   "cars": [{"id": "w", "planned": 2, "colour": "white"}, {"id": "r", "planned": 3, "colour": "red"}]}
        answer = json.loads(self.takt("resequence", "-", "--json", stdin=json.dumps(problem)).stdout)
        self.assertEqual((answer["order"], answer["rules"]), (["r", "w"], {"purge": 0}))
        problem["cars"].pop()
        done = self.takt("resequence", "-", "--json", stdin=json.dumps(problem), status=1)
        self.assertEqual(json.loads(done.stdout)["places"], {"purge": [2]})
        self.assertIn("`purge`", done.stderr)

    def test_a_problem_that_shows_only_part_of_its_day_cannot_count_by_the_day(self):
        self.write("problem.yaml", "options: {roof: {}}\nrules: {few: {cars: roof, at_most: 3}}\nfirst_position: 41\n"
                   "cars: [{id: a, planned: 41}]")
        self.assertIn("0 of the 40 cars", self.takt("resequence", "problem.yaml", status=2).stderr)

    def test_mistakes_in_rules_are_named_with_their_line(self):
        for rule, said in (("{cars: rooof, at_most: 1}", "Did you mean `roof`"),
                           ("{cars: {Bodi: van}, at_most: 1}", "Did you mean `Body`"),
                           ("{cars: roof, in: 3}", "sets its cars no limit"),
                           ("{cars: roof, at_most: 1, in: 3, per: 9}", "`per`, which does not go with"),
                           ("{cars: roof, at_least: 1, positions: 9..2}", "cannot be `9..2`"),
                           ("{cars: {roof: glass}, at_most: 1}", "neither yes nor no")):
            with self.subTest(rule):
                self.write("wrong.yaml", f"{DAY}  wrong: {rule}\n")
                self.assertRegex(self.takt("plan", "wrong.yaml", status=2).stderr, f"wrong.yaml:7: .*{said}")

    def test_a_rule_that_names_no_car_gets_a_warning(self):
        done = self.takt("check", "plant.yaml", "--set", "rules.vans.cars.Body=vna")
        self.assertIn("`vans` names no car", done.stderr)
