"""Forks of a running plant, and copies of a simulation, an episode and a problem."""
import copy
import pickle
import re
import sys

from harness import ROOT
from small_plant import BANK, GREEDY, PLANT, PackageTest, fewest_violations

import takt
from takt.gym import LaunchEnv


def waiting_at(position, set=None):
    env = LaunchEnv(PLANT, window=5, set=set)
    env.reset(seed=1)
    while env.launch.position < position:
        env.step(0)
    return env


class ForkTest(PackageTest):
    def test_a_fork_counts_from_its_start_and_outlives_its_run(self):
        env = waiting_at(100, BANK)
        future, now = env.launch.fork(3), env.launch.time
        del env
        self.assertEqual((future.next_launch.position, future.next_launch.time), (100, now))
        future.launch(future.next_launch.first_free())
        self.assertEqual(future.run(40)["launched"], 41)
        self.assertEqual(future.run(launches=9)["launched"], 50)
        self.assertEqual(future.next_launch.fork(3).run(5)["launched"], 5)
        self.assertGreater(future.run()["launched"], 400)
        self.assertIsNone(future.next_launch)
        self.assertRaisesRegex(takt.Error, "horizon", future.launch, 1)

    def test_a_body_that_turns_out_blocked_leaves_its_position_to_be_filled(self):
        env = waiting_at(100)
        launch, outcomes = env.launch, set()
        for seed in range(60):
            future = launch.fork(seed)
            outcomes.add((future.launch(launch.free_bodies()[-1]), future.run(10)["launched"]))
        self.assertEqual(outcomes, {(True, 11), (False, 11)})

    def test_a_fork_runs_under_the_scenarios_policy_or_the_one_given(self):
        env, greedy = waiting_at(100), waiting_at(100, GREEDY)
        usual = greedy.launch.fork(1).run(200)
        self.assertEqual(env.launch.fork(1).run(200, fewest_violations), usual)
        self.assertEqual(env.launch.fork(1).run(200, GREEDY["policy"]), usual)
        self.assertEqual(greedy.launch.fork(1).run(200, "continue"), env.launch.fork(1).run(200))
        self.assertNotEqual(env.launch.fork(1).run(200), usual)

    def test_misuse_of_a_fork_is_refused(self):
        env = waiting_at(100)
        future = env.launch.fork()
        self.assertRaisesRegex(takt.Error, "not free", future.launch, 1)
        self.assertRaisesRegex(takt.Error, "greedy", future.run, 5, "gredy")
        shown = future.next_launch
        self.assertRaisesRegex(takt.Error, "is running", future.run, 5, lambda launch: future.run(1))
        self.assertRaisesRegex(takt.Error, "has failed", future.run, 5)
        self.assertRaisesRegex(takt.Error, "moved on", shown.first_free)

    def test_the_example_beats_greedy(self):
        path = ROOT / "examples/python/rollout.py"
        short = self.write("short.yaml", self.scenario.read_text().replace('"horizon"', (
            '"calendar": {"shifts": ["06:00-08:00"]}, "horizon"')))
        saved, doubt = re.findall(r"(-?[\d.]+)%", self.call(sys.executable, "-B", path, short))
        self.assertGreater(float(saved), float(doubt))


class CopyTest(PackageTest):
    def test_a_copy_of_a_simulation_is_of_the_scenario_as_it_was_given(self):
        given = copy.deepcopy(PLANT)
        plant = takt.Simulation(given)
        given["horizon"] = "3h"
        for twin in (copy.copy(plant), copy.deepcopy(plant), pickle.loads(pickle.dumps(plant, 0))):
            self.assertEqual(twin.run(1), plant.run(1))
        pickled = pickle.dumps(takt.Simulation(self.scenario))
        self.scenario.write_text(self.scenario.read_text().replace("10h", "3h"))
        self.assertRaisesRegex(takt.Error, "has changed", pickle.loads, pickled)

    def test_a_copy_of_an_episode_goes_on_alike(self):
        env = waiting_at(100, BANK)
        env.launch.random.random()
        twins = env, copy.deepcopy(env), pickle.loads(pickle.dumps(env))
        first, *others = ([twin.launch.random.random(), *(twin.step(k % 3)[1] for k in range(200))] for twin in twins)
        self.assertEqual(others, [first, first])

    def test_the_last_observation_is_that_of_a_longer_episode(self):
        short, long = (LaunchEnv(PLANT, set={"horizon": hours}, render_mode="ansi") for hours in ("4h", "5h"))
        short.reset(seed=1), long.reset(seed=1)
        self.assertRegex(short.render(), "^0: .*planned at 1")
        over = False
        while not over:
            (observation, _, _, over, info), other = short.step(0), long.step(0)
        self.assertEqual(observation.tolist(), other[0].tolist())
        self.assertEqual((info["action_mask"].dtype, short.action_masks().dtype), ("int8", "bool"))

    def test_a_problem_is_built_and_pickled(self):
        built = takt.Problem({"options": {"roof": {"ratio": "1/2"}}, "first_position": 7, "launched": [["roof"]],
                              "cars": [{"id": "a", "planned": 7, "options": ["roof"], "colour": "red"},
                                       {"id": "b", "planned": 8}]})
        self.assertEqual((built.cars[0], built.score([7, 8]), built.score([8, 7])),
                         ((7, "a", {"roof"}, "red"), (1, 0), (0, 2)))
        env = waiting_at(100, BANK)
        for problem in (built, env.launch.problem(20, 5)):
            for protocol in (0, 5):
                twin = pickle.loads(pickle.dumps(problem, protocol))
                for name in ("cars", "rules", "launched", "following", "earliest", "behind", "first_position"):
                    self.assertEqual(getattr(twin, name), getattr(problem, name))
                self.assertEqual(twin.priced_order(), problem.priced_order())
        self.assertRaisesRegex(takt.Error, "`cars` is missing", takt.Problem, {"options": {}})

    def test_what_cannot_be_pickled_says_so(self):
        env = waiting_at(5, BANK)
        for shown in (env.launch, env.launch.bank, env.launch.fork()):
            for protocol in range(6):
                self.assertRaises(TypeError, pickle.dumps, shown, protocol)
