"""Improves on `greedy` by trying each choice out in forks of the plant. Usage: rollout.py SCENARIO"""
import sys
from statistics import mean, stdev

import takt

GREEDY = {"kind": "greedy", "window": 5}


def priced(kpis: dict[str, float]) -> float:
    """At `rolling`'s prices. A car that is held back pays for its delay so far, and for its lost turn."""
    lost_turns = kpis["launched"] * (1 - kpis["in_sequence"]) + kpis["overdue"]
    return 35 * kpis["weighted_violations"] + 12 * lost_turns + kpis["displacement"] + kpis["overdue_delay"]


def rollout(launch: takt.Launch, futures: int = 2, ahead: int = 30) -> takt.Body:
    def cost(body: takt.Body, seed: int) -> float:
        future = launch.fork(seed)
        future.launch(body)
        return priced(future.run(ahead, GREEDY))

    seeds = [launch.random.getrandbits(32) for _ in range(futures)]  # every body meets the same futures
    return min(launch.free_bodies(5), key=lambda body: sum(cost(body, seed) for seed in seeds))


plant = takt.Simulation(sys.argv[1], {"policy": GREEDY, "horizon": "2d", "warmup": "1d"})
saved = [1 - priced(plant.run(run, rollout)) / priced(plant.run(run)) for run in range(1, 11)]
print(f"rollouts save {mean(saved):.1%} ± {2.262 * stdev(saved) / 10**0.5:.1%} of greedy's cost")  # Student's t, 95 %
