"""The peer: the line of scenarios/examples/tandem.yaml in SimPy, written as a user of SimPy would."""
import random
import time
from collections.abc import Generator
from dataclasses import dataclass
from typing import Any

import simpy

CYCLE = 60.0
PLACES = 4


@dataclass
class Measurement:
    cars_per_hour: float  # of the line, to show that it is the same model
    cars_per_second: float  # of processor time


def measure(weeks: int = 20, seed: int = 1) -> Measurement:
    env = simpy.Environment()
    draw = random.Random(seed).expovariate
    completed = 0

    def machine(source: Any, sink: Any) -> Generator[Any, Any, None]:
        nonlocal completed
        while True:
            car = (yield source.get()) if source else object()
            yield env.timeout(draw(1 / CYCLE))
            if sink:
                yield sink.put(car)  # blocked after service while the buffer is full
            else:
                completed += 1

    first, second = simpy.Store(env, PLACES), simpy.Store(env, PLACES)
    for source, sink in ((None, first), (first, second), (second, None)):
        env.process(machine(source, sink))
    hours = weeks * 7 * 24
    started = time.process_time()
    env.run(until=hours * 3600)
    return Measurement(completed / hours, completed / (time.process_time() - started))
