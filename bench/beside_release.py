"""Runs takt and release 1.1 in turns, on one core: is it faster, and are the answers as good?

Usage: /usr/bin/python3 bench/beside_release.py RELEASE_1_1, which is the path of that program. The Renault rows need
TAKT_DATA. The exit status is 1 when a target is missed.
"""
import sys
from collections.abc import Iterator, Sequence
from itertools import chain
from pathlib import Path
from statistics import mean, median

from run import BANK, RENAULT_WEEK, TAKT, TANDEM, TIGHT_WEEK, Row, Run, print_rows, renault_day, takt

Turns = list[tuple[Run, Run]]  # of release 1.1, and of today's takt


def take_turns(release: Path, turns: int, scenario: Path, *settings: str) -> Turns:
    """Neither levels its plan, as that release cannot."""
    def run(program: Path, seed: int, *more: str) -> Run:
        return takt(scenario, f"seed={seed}", "replications=1", *settings, *more, program=program)

    return [(run(release, seed), run(TAKT, seed, "orders.level=false")) for seed in range(1, turns + 1)]


def times_as_fast(turns: Turns) -> float:
    return median(old.seconds_a_run() / new.seconds_a_run() for old, new in turns)


def mean_of(kpi: str, runs: Sequence[Run]) -> float:
    return float(mean(run.kpis[kpi]["mean"] for run in runs))


def priced(runs: Sequence[Run]) -> float:
    """A car's cost at `rolling`'s default prices."""
    return 0.35 * mean_of("violations_per_100", runs) + mean_of("mean_displacement", runs) + \
        12 * (1 - mean_of("in_sequence", runs))


def kernel(release: Path) -> Iterator[Row]:
    yield Row("tandem line: speed", times_as_fast(take_turns(release, 25, TANDEM, "horizon=100w")), "times",
              at_least=1.25)
    yield Row("tight week under continue: speed",
              times_as_fast(take_turns(release, 15, TIGHT_WEEK, "policy.kind=continue", "horizon=100w",
                                       "orders.steps=100000")), "times", at_least=0.97)


def resequencing(release: Path) -> Iterator[Row]:
    """One week's violations are too much a matter of chance to compare within 3 %."""
    turns = take_turns(release, 6, TIGHT_WEEK, "policy.kind=rolling", f"buffers.paint_to_assembly={BANK}",
                       "orders.plan=as-given")
    old, new = zip(*turns)
    yield Row("tight week in a bank under rolling: speed", times_as_fast(turns), "times", at_least=2)
    yield Row("    more cost", 100 * (priced(new) / priced(old) - 1), "%", at_most=0)
    if not (orders := renault_day()):
        return
    turns = take_turns(release, 6, RENAULT_WEEK, orders, "policy.kind=vns")
    old, new = zip(*turns)
    yield Row("Renault week under vns: speed", times_as_fast(turns), "times", at_least=2)
    for kpi in ("violations_per_100", "mean_displacement"):
        yield Row(f"    more {kpi}", 100 * (mean_of(kpi, new) / mean_of(kpi, old) - 1), "%", at_most=3)


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    sys.exit(print_rows(chain(kernel(Path(sys.argv[1])), resequencing(Path(sys.argv[1])))))
