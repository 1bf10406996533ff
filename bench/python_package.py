"""What run.py measures of the Python package. Its times are processor times."""
import time
from collections.abc import Callable
from functools import cache, partial
from pathlib import Path

import takt
from takt.gym import LaunchEnv

TANDEM = Path(__file__).resolve().parent.parent / "scenarios/examples/tandem.yaml"
TIGHT_WEEK = Path(__file__).with_name("tight-week.yaml")


def first_free(launch: takt.Launch) -> takt.Body:
    return launch.free_bodies(1)[0]


def fewest_violations(launch: takt.Launch) -> takt.Body:
    return min(launch.free_bodies(5), key=launch.added_violations)


@cache
def plant_of(scenario: Path) -> takt.Simulation:
    return takt.Simulation(scenario, {"horizon": "20w", "warmup": 0})


def cars_a_second(scenario: Path, policy: takt.Policy) -> float:
    plant = plant_of(scenario)
    started = time.process_time()
    return plant.run(1, policy)["completed"] / (time.process_time() - started)


@cache
def environment() -> LaunchEnv:
    """Its store holds far more than 20 free bodies, so every observation is full."""
    return LaunchEnv(TIGHT_WEEK, window=20, set={"horizon": "6w"})


def steps_a_second() -> float:
    env = environment()
    started = time.process_time()
    env.reset(seed=1)
    steps = 1
    while not env.step(0)[3]:
        steps += 1
    return steps / (time.process_time() - started)


def seconds_a_fork() -> float:
    """On the second day, when the plant is full. Each fork is also freed."""
    env = environment()
    env.reset(seed=1)
    for _ in range(1500):
        env.step(0)
    launch = env.launch
    started = time.process_time()
    for seed in range(2000):
        launch.fork(seed)
    return (time.process_time() - started) / 2000


# Each with how many times SimPy's cars a second it is to reach.
MEASUREMENTS: list[tuple[str, Callable[[], float], float | None]] = [
    ("tandem line, Python picks each car: cars", partial(cars_a_second, TANDEM, first_free), 8),
    ("tight week, Python picks the best of five: cars", partial(cars_a_second, TIGHT_WEEK, fewest_violations), None),
    ("tight week, LaunchEnv with a window of 20: steps", steps_a_second, 1),
]
