"""takt resequence, as a plant's own software and a curious planner would use it."""
import itertools
import json
import random
import subprocess

from harness import TAKT, TaktTest

# By hand: c17 first breaks the rule in three windows, c17 second in two, at two more positions of displacement.
PROBLEM = {"options": {"sunroof": {"ratio": "1/3"}},
           "launched": [[], ["sunroof"]],
           "first_position": 41,
           "cars": [{"id": "c17", "planned": 17, "options": ["sunroof"]}, {"id": "c42", "planned": 42, "options": []}],
           "following": [["sunroof"]],
           "alpha": 0.7,
           "bounds": {"violations": [2, 3], "displacement": [24, 26]}}


def tangled_problem(cars, options=5, seed=1):
    draw = random.Random(seed)
    names = [f"option{k}" for k in range(options)]
    return {"options": {name: {"ratio": f"1/{2 + k % 4}"} for k, name in enumerate(names)},
            "first_position": 1,
            "cars": [{"id": f"c{n}", "planned": n + 1, "options": [name for name in names if draw.random() < 0.3]}
                     for n in range(cars)]}


def recount(problem, order):
    cars = {car["id"]: car for car in problem["cars"]}
    violations = 0
    for name, option in problem["options"].items():
        most, window = map(int, option["ratio"].split("/"))
        line = [name in cars[car]["options"] for car in order]
        violations += sum(max(0, sum(line[max(0, end - window):end]) - most) for end in range(1, len(line) + 1))
    return violations, sum(abs(place - cars[car]["planned"]) for place, car in enumerate(order, 1))


class ResequenceTest(TaktTest):
    def answer(self, problem, *flags):
        self.write("problem.json", json.dumps(problem))
        return json.loads(self.takt("resequence", "problem.json", "--json", *flags).stdout)

    def test_every_solver_gives_the_answer_found_by_hand_and_prints_nothing_else(self):
        for solver in "hybrid", "vns", "vns-star", "exact":
            answer = self.answer(PROBLEM, "--solver", solver)
            self.assertEqual((answer["order"], answer["violations"], answer["displacement"]), (["c42", "c17"], 2, 26))
            self.assertEqual(answer["optimal"], solver in ("hybrid", "exact"))
        self.assertEqual(self.answer(PROBLEM, "--solver", "continue")["order"], ["c17", "c42"])

    def test_bounds_that_are_left_out_are_found(self):
        problem = {key: value for key, value in PROBLEM.items() if key != "bounds"}
        self.assertEqual(self.answer(problem)["bounds"], PROBLEM["bounds"])

    def test_a_car_stays_behind_the_one_ahead_in_its_lane(self):
        cars = [PROBLEM["cars"][0], {**PROBLEM["cars"][1], "behind": "c17"}]
        self.assertEqual(self.answer({**PROBLEM, "cars": cars})["order"], ["c17", "c42"])

    def test_room_is_left_for_a_car_that_is_known_to_come_back(self):
        problem = {"options": {"sunroof": {"ratio": "1/2"}}, "first_position": 41, "alpha": 0.8,
                   "cars": [{"id": "c17", "planned": 17, "options": ["sunroof"], "earliest": 2},
                            {"id": "c39", "planned": 39}, {"id": "c40", "planned": 40, "options": ["sunroof"]},
                            {"id": "c44", "planned": 44}]}
        for solver in "hybrid", "vns", "exact":
            self.assertEqual(self.answer(problem, "--solver", solver)["order"], ["c40", "c39", "c17", "c44"])

    def test_the_table_shows_what_moved_and_what_is_still_over(self):
        self.write("problem.yaml", json.dumps(PROBLEM))
        text = self.takt("resequence", "problem.yaml").stdout
        self.assertRegex(text, r"42 +c42 +c17 +1 later +17 +sunroof +sunroof\n")
        self.assertRegex(text, r"old \(continue\) +3 +24")
        self.assertIn("is proved optimal", text)

    def test_the_front_is_that_of_all_orders(self):
        problem = tangled_problem(7)
        scores = {recount(problem, order) for order in itertools.permutations(car["id"] for car in problem["cars"])}
        best = sorted(s for s in scores if not any(o != s and o[0] <= s[0] and o[1] <= s[1] for o in scores))
        answer = self.answer(problem, "--pareto")
        self.assertGreater(len(best), 2)
        self.assertEqual([recount(problem, point["order"]) for point in answer["front"]], best)
        self.assertTrue(answer["exact"])

    def test_with_no_time_every_solver_still_answers(self):
        problem = tangled_problem(1000, options=64)
        for solver in "hybrid", "vns", "vns-star", "exact":
            answer = self.answer(problem, "--solver", solver, "--time", "0s")
            self.assertEqual(answer["order"], [car["id"] for car in problem["cars"]])
            self.assertFalse(answer["optimal"])
        self.assertFalse(self.answer(problem, "--pareto", "--time", "0s")["exact"])

    def test_answers_come_in_the_order_of_the_lines_on_any_number_of_cores(self):
        problems = [tangled_problem(cars, seed=cars) for cars in (30, 2, 20, 3, 4, 25, 1)]
        self.write("many.jsonl", "\n".join(map(json.dumps, problems)))
        one, four = (self.takt("resequence", "many.jsonl", "--json", "--solver", "vns", "--jobs", jobs).stdout
                     for jobs in (1, 4))
        self.assertEqual(one, four)
        for problem, answer in zip(problems, map(json.loads, one.splitlines()), strict=True):
            self.assertEqual(recount(problem, answer["order"]), (answer["violations"], answer["displacement"]))

    def test_a_stream_is_answered_line_by_line_and_outlives_a_bad_line(self):
        with subprocess.Popen([TAKT, "resequence", "-", "--json"], text=True, stdin=subprocess.PIPE,
                              stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as service:
            def ask(line):
                print(line, file=service.stdin, flush=True)
                return json.loads(service.stdout.readline())

            self.assertEqual(ask(json.dumps(PROBLEM))["violations"], 2)
            self.assertIn("standard input:2: this is not valid JSON", ask("{oops")["error"])
            self.assertIn("Did you mean `alpha`?", ask(json.dumps({**PROBLEM, "alpah": 1}))["error"])
            self.assertEqual(ask(json.dumps(PROBLEM))["violations"], 2)
        self.assertEqual(service.returncode, 2)

    def test_the_model_is_exported_but_never_over_its_problem(self):
        self.answer({**PROBLEM, "alpha": 0.5}, "--export", "model.lp")
        model = (self.folder / "model.lp").read_text()
        self.assertRegex(model, r"(?s)Minimize\n cost: \+ 2 violations \+ displacement.*End\n$")
        self.takt("resequence", "problem.json", "--export", "./problem.json", status=2)
        self.assertEqual(self.json("problem.json")["cars"], PROBLEM["cars"])

    def test_all_mistaken_flags_are_named(self):
        errors = self.takt("resequence", "-", "--solver", "hybird", "--order", "swap,swap", "--start", "x",
                           "--iterations", "-1", status=2, stdin="").stderr
        for expected in "Did you mean `hybrid`?", "--order: `swap` is given twice", "--start", "--iterations":
            self.assertIn(expected, errors)
