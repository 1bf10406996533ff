"""A Python policy sees and does what a C++ one can, and cannot crash the interpreter."""
import traceback

from small_plant import BANK, GREEDY, PLANT, PackageTest, fewest_violations, rows_of

import takt


class Rolling:
    """takt's `rolling` with a window of 20, written again on what a Python policy is given."""

    def __init__(self):
        self.listed, self.plan_at, self.chosen, self.chosen_for = [], 0, None, 0

    def choose(self, launch):
        if launch.position > self.chosen_for and self.chosen in self.listed:
            self.listed.remove(self.chosen)
        if launch.after_event or launch.position >= self.plan_at:
            problem = launch.problem(20, 20)
            launches = max(1, min(20, len(problem.cars)) // 4)
            self.listed = problem.priced_order(width=10, acted_on=launches)
            launch.record(problem, self.listed)
            self.plan_at = launch.position + launches
        self.chosen = next(filter(launch.is_free, self.listed), launch.first_free())
        self.chosen_for = launch.position
        return self.chosen


class Steering:
    """Leaves each choice to takt, and notes what it was shown."""

    def __init__(self):
        self.entered, self.returns, self.faults = [], 0, []

    def choose(self, launch):
        heads = {lane[0] for lane in launch.bank.lanes() if lane and not lane[0].blocked}
        if heads != set(launch.free_bodies()):
            self.faults.append(launch.position)
        return launch.first_free()

    def choose_lane(self, bank, body):
        self.entered.append(body.planned)
        return bank.usual_lane()

    def choose_return(self, bank):
        lane = bank.usual_return()
        self.returns += lane is not None
        return lane


class PoliciesTest(PackageTest):
    def seen(self, look, changes=None):
        """What `look` makes of each launch under `continue`."""
        found = []
        takt.Simulation(PLANT, changes).run(1, lambda launch: found.append(look(launch)) or launch.first_free())
        return found

    def test_pythons_twins_of_takts_policies_give_the_same_runs(self):
        plant = takt.Simulation(PLANT)
        self.assertEqual(plant.run(2, lambda launch: launch.first_free().planned), plant.run(2))
        self.assertEqual(plant.run(2, fewest_violations), takt.Simulation(PLANT, GREEDY).run(2))
        self.assertEqual(plant.run(2, Rolling),
                         takt.Simulation(PLANT, {"policy": {"kind": "rolling", "window": 20, "width": 10}}).run(2))

    def test_a_policy_sees_the_stock_fall_by_the_parts_of_each_body(self):
        parts = {"glass": {"for": "roof", "stock": 900, "deliveries": {"every": "1d"}}, "trim": {}}
        asked = self.seen(lambda launch: (launch.position, (launch.stock(), launch.first_free(),
                                                            launch.parts_of(launch.first_free()))), {"parts": parts})
        seen = list(dict(asked).values())  # the last answer for a position is the one launched
        left = 900
        for stock, body, taken in seen:
            self.assertEqual((list(stock), stock["glass"].on_hand, stock["glass"].on_the_way), (["glass"], left, 0))
            self.assertEqual(taken, {"glass", "trim"} if "roof" in body.options else {"trim"})
            left -= "glass" in taken
        self.assertLess(left, 800)
        self.assertEqual(seen[0][0]["glass"].next_truck_in, 1434)  # a day, less the 375 s to the first launch

    def test_bodies_have_the_names_of_the_trace(self):
        cars = {car["planned"]: car for car in rows_of(takt.run(PLANT, set={"replications": 1}, trace=True).trace())}
        bodies = {body for free in self.seen(lambda launch: launch.free_bodies(3)) for body in free}
        self.assertEqual({body.colour for body in bodies}, {"red", "blue"})
        for body in bodies:
            car = cars[body.planned]
            self.assertEqual((body.id, body.options, body.colour),
                             (car["id"], set(car["options"].split("|")) - {""}, car["colour"]))

    def test_added_violations_follow_from_the_rules_and_the_line(self):
        def both(launch):
            body, line = launch.first_free(), launch.problem(1).launched
            counted = sum(max(0, sum(name in car for car in [*line, body.options][-cars:]) - most)
                          for name, (most, cars) in launch.rules.items())
            return counted, launch.added_violations(body), launch.added_violations(body.options)

        found = self.seen(both)
        self.assertTrue(any(counted for counted, _, _ in found))
        self.assertEqual([figures for figures in found if len(set(figures)) > 1], [])

    def test_known_blocks_are_not_free_and_tell_their_end_only_with_eta(self):
        for eta in (False, True):
            found = self.seen(lambda launch: [(launch.is_free(block), block.ends_in is not None)
                                              for block in launch.known_blocks()], {"disruptions.0.eta": eta})
            self.assertEqual({pair for pairs in found for pair in pairs}, {(False, eta)})

    def test_a_kept_problem_can_be_solved(self):
        problem = self.seen(lambda launch: launch.problem(10, 5))[100]
        fewest = {solver: problem.score(problem.solve(solver, alpha=1))[0]
                  for solver in ("hybrid", "exact", "continue")}
        self.assertEqual(fewest["hybrid"], fewest["exact"])
        self.assertLess(fewest["exact"], fewest["continue"])
        self.assertEqual(problem.solve("continue"), problem.continue_order())
        self.assertTrue(problem.deliverable(problem.solve("vns")))
        self.assertEqual(problem.priced_order(frozen=problem.cars[3:4])[0], problem.cars[3])

    def test_a_policy_that_leaves_the_steering_to_takt_changes_nothing(self):
        plant, policy = takt.Simulation(PLANT, {**BANK, "warmup": 0}), Steering()
        kpis = plant.run(1, policy)
        self.assertEqual(kpis, plant.run(1))
        self.assertEqual((policy.returns, policy.faults), (kpis["returns"], []))
        self.assertGreater(len(policy.entered), len(set(policy.entered)))

    def test_a_policy_steers_a_bank(self):
        class ByColour(Steering):
            def choose_lane(self, bank, body):
                self.faults += [each for each in bank.lanes()[0] if each.colour != "red"]
                self.entered += bank.lanes()[0]
                return 0 if body.colour == "red" and bank.room(0) else max(range(1, 5), key=bank.room)

            def choose_return(self, bank):
                return None

        policy = ByColour()
        kpis = takt.Simulation(PLANT, {**BANK, "buffers.paint_to_assembly.fill": 25}).run(1, policy)
        self.assertEqual((kpis["returns"], policy.faults), (0, []))
        self.assertTrue(policy.entered)

    def test_a_bank_says_what_it_can_make_of_an_order(self):
        def realised(launch):
            order = launch.bank.realise(launch.problem(10).cars) if launch.position == 200 else []
            return order and (launch.is_free(order[0]), len(set(order)) == len(order) > 5)

        self.assertEqual(set(filter(None, self.seen(realised, BANK))), {(True, True)})

    def test_the_random_numbers_follow_from_the_replication(self):
        plant = takt.Simulation(PLANT, {"disruptions": []})
        first, again, other = (plant.run(number, lambda launch: launch.random.choice(launch.free_bodies(3)))
                               for number in (1, 1, 2))
        self.assertEqual(first, again)
        self.assertNotEqual(first, other)

    def test_an_exception_arrives_with_its_traceback(self):
        def faulty(launch):
            return {}[launch.position]

        try:
            takt.Simulation(PLANT).run(1, faulty)
        except KeyError as error:
            self.assertEqual(traceback.extract_tb(error.__traceback__)[-1].name, "faulty")
        else:
            self.fail("no KeyError")

    def test_wrong_answers_and_arguments_are_refused(self):
        plant = takt.Simulation(PLANT, BANK)
        for says, policy in (("`None` is not a body", lambda launch: None),
                             ("`True` is not a body", lambda launch: True),
                             ("not free", lambda launch: 10**30),
                             ("not free", lambda launch: -2**63),
                             ("`window` cannot be", lambda launch: launch.problem(2**40)),
                             ("`lane` cannot be", lambda launch: launch.bank.room(5)),
                             ("no body was entering", lambda launch: launch.bank.usual_lane()),
                             ("Did you mean `roof`", lambda launch: launch.added_violations({"rof"})),
                             ("no car is planned", lambda launch: launch.body(0)),
                             ("named twice", lambda launch: launch.record(launch.problem(5), [1, 1])),
                             ("`width` cannot be", lambda launch: launch.problem(5).priced_order(width=0)),
                             ("Did you mean `vns`", lambda launch: launch.problem(5).solve("vnss")),
                             ("lane", type("Lost", (Steering,), {"choose_lane": lambda *_: 99})),
                             ("lane", type("Lost", (Steering,), {"choose_return": lambda *_: 99}))):
            with self.subTest(says), self.assertRaisesRegex(takt.Error, says):
                plant.run(1, policy)

    def test_a_launch_or_a_bank_is_good_for_one_turn_only(self):
        plant = takt.Simulation(PLANT, BANK)
        for keep in (lambda launch: launch.free_bodies, lambda launch: launch.bank.lanes):
            kept = []
            with self.assertRaisesRegex(takt.Error, "moved on"):
                plant.run(1, lambda launch: kept.append(keep(launch)) or kept[0]() and launch.first_free())
            self.assertEqual(len(kept), 2)
            self.assertRaisesRegex(takt.Error, "moved on", kept[1])

    def test_no_empty_shell_of_a_class_can_be_made(self):
        problem = self.seen(lambda launch: launch.problem(2))[0]
        for attempt in (takt.Launch, lambda: takt.Launch.__new__(takt.Launch), lambda: takt.Launch.first_free(None),
                        lambda: type("Own", (takt.Bank,), {}), lambda: setattr(problem, "__class__", takt.Launch)):
            self.assertRaises(TypeError, attempt)
