"""Measures takt beside its peers and plain twins, and prints each figure with its target.

Times are scaled to a machine on which SimPy does 120,000 cars a second, by measuring SimPy in the same run.
A shared machine's speed swings from second to second, so the two sides of a ratio are measured in turns.
Usage: scripts/bench [GROUP...]. The exit status is 1 when a target is missed.
"""
import json
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from operator import truediv
from pathlib import Path
from statistics import mean, median
from typing import Any

import simpy_tandem

ROOT = Path(__file__).resolve().parent.parent
TAKT = ROOT / "build/takt"
TANDEM = ROOT / "scenarios/examples/tandem.yaml"
TIGHT_WEEK = ROOT / "bench/tight-week.yaml"
RENAULT_WEEK = ROOT / "bench/renault-week.yaml"
CORES = sorted(os.sched_getaffinity(0))
SHOPS = ("body", "paint", "assembly")
BANK = "{kind: mix_bank, capacity: 120, lanes: 6, return_lane: {places: 10, travel: 3min}}"
REFERENCE_SPEED = 120_000  # SimPy's cars a second


@dataclass
class Row:
    what: str
    value: float
    unit: str
    at_most: float | None = None
    at_least: float | None = None

    def missed(self) -> bool:
        return (self.at_most is not None and self.value > self.at_most) or \
            (self.at_least is not None and self.value < self.at_least)

    def __str__(self) -> str:
        target = f"at most {self.at_most:g}" if self.at_most is not None else \
            f"at least {self.at_least:g}" if self.at_least is not None else ""
        value = f"{self.value:,.0f}" if abs(self.value) >= 1000 else f"{self.value:.3g}"
        verdict = "MISSED" if self.missed() else "met" if target else ""
        return f"{self.what:<62}{value:>11} {self.unit:<8}{target:<15}{verdict}".rstrip()


def print_rows(rows: Iterable[Row]) -> int:
    """Returns the exit status."""
    missed = False
    for row in rows:
        print(row, flush=True)
        missed |= row.missed()
    return int(missed)


@dataclass
class Run:
    timing: dict[str, float]
    kpis: dict[str, Any]
    seconds: float  # of the whole command
    megabytes: float

    def seconds_a_run(self) -> float:
        return self.timing["run_seconds"] / self.timing["runs_made"]

    def cars_per_second(self) -> float:
        return float(self.kpis["completed"]["mean"]) / self.seconds_a_run()


def takt(scenario: Path, *settings: str, cores: Sequence[int] = CORES[:1], program: Path = TAKT) -> Run:
    """Keeps to `cores`, or else the thread that stores results would have a core of its own."""
    with tempfile.TemporaryDirectory() as out:
        used = Path(out, "used")
        command = ["taskset", "--cpu-list", ",".join(map(str, cores)), "time", "--format=%e %M", f"--output={used}",
                   str(program), "run", str(scenario), f"--out={out}", f"--jobs={len(cores)}",
                   *(f"--set={setting}" for setting in settings)]
        done = subprocess.run(command, capture_output=True, text=True)
        if done.returncode != 0:
            sys.exit(done.stderr)
        summary = json.loads(Path(out, "summary.json").read_text())
        seconds, kilobytes = map(float, used.read_text().split())
        return Run(summary["timing"], summary["cases"][0]["kpis"], seconds, kilobytes / 1000)


def renault_day() -> str | None:
    """The setting that gives the Renault week its orders."""
    if "TAKT_DATA" not in os.environ:
        print("The Renault week is skipped: TAKT_DATA is not set.")
        return None
    return "orders.file=" + json.dumps(str(Path(os.environ["TAKT_DATA"], "renault/024_38_3_EP_RAF_ENP").resolve()))


def many_parts(count: int) -> str:
    """The setting for so many parts with late trucks. Every second is for all cars, and the others for an option."""
    late = {"rate": "5%", "by": {"exponential": "1h"}}
    return "parts=" + json.dumps({f"part{k}": {
        "for": f"HPRC{k % 5 + 1}" if k % 2 else None, "stock": 60 * (k % 4 + 5),
        "deliveries": {"every": f"{k % 4 + 1}h", "lead": "2h", "late": late}} for k in range(count)})


def in_turns(rounds: int, *sides: Callable[[], Run]) -> list[tuple[Run, ...]]:
    """The runs of each side."""
    return list(zip(*([side() for side in sides] for _ in range(rounds))))


def tight_line(*settings: str, cores: Sequence[int] = CORES[:1]) -> Callable[[], Run]:
    return lambda: takt(TIGHT_WEEK, "policy.kind=continue", *settings, cores=cores)


def held_cars(rows: int) -> Run:
    """A log that holds every second car from time zero until an hour after its turn."""
    with tempfile.TemporaryDirectory() as folder:
        orders, log = Path(folder, "orders.csv"), Path(folder, "holds.csv")
        orders.write_text("id,day\n" + "".join(f"V{car},{car // 1000 + 1}\n" for car in range(2 * rows)))
        log.write_text("from,until,id\n" + "".join(f"0s,{car + 300}min,V{car}\n" for car in range(0, 2 * rows, 2)))
        return tight_line("calendar=null", "options=null", f"horizon={2 * rows}min",
                          "orders=" + json.dumps({"file": str(orders), "plan": "as-given"}),
                          "disruptions=" + json.dumps([{"kind": "replay", "file": str(log)}]))()


def two_programs(*settings: str) -> Run:
    """The slower of two that run at once, each on a core of its own. They share nothing but the machine."""
    with ThreadPoolExecutor() as pool:
        runs = [pool.submit(tight_line(*settings, cores=[core])) for core in CORES[:2]]
        return max((run.result() for run in runs), key=lambda run: run.seconds)


def mean_seconds(runs: Sequence[Run]) -> float:
    return mean(run.seconds for run in runs)


class Benchmarks:
    def __init__(self) -> None:
        turns = [(simpy_tandem.measure(weeks=2, seed=seed), takt(TANDEM, "horizon=100w", "replications=1",
                                                                 f"seed={seed}")) for seed in range(30)]
        self.simpy = [turn[0] for turn in turns]
        self.tandem = [turn[1] for turn in turns]
        self.scale = max(found.cars_per_second for found in self.simpy) / REFERENCE_SPEED

    def line(self) -> Iterator[Row]:
        yield Row("tandem line: SimPy's throughput (theory 48.449)",
                  mean(found.cars_per_hour for found in self.simpy), "cars/h")
        yield Row("tandem line: takt's throughput",
                  mean(run.kpis["throughput_per_hour"]["mean"] for run in self.tandem), "cars/h")
        theirs = [found.cars_per_second for found in self.simpy]
        ours = [run.cars_per_second() for run in self.tandem]
        yield Row("tandem line: SimPy at its best", max(theirs), "cars/s")
        yield Row("tandem line: takt at its best, all KPIs", max(ours), "cars/s")
        yield Row("tandem line: takt over SimPy, the median turn", median(map(truediv, ours, theirs)), "times",
                  at_least=40)
        one, many = in_turns(15, *(tight_line("horizon=100w", *(f"shops.{shop}.stations={stations}" for shop in SHOPS))
                                   for stations in (1, 240)))
        yield Row("time a car: lines of 240 stations over lines of 1",
                  median(a.cars_per_second() / b.cars_per_second() for a, b in zip(one, many)), "times")

    def policies(self) -> Iterator[Row]:
        run = takt(TIGHT_WEEK, "policy.kind=vns")
        yield Row("tight week under vns: calls", run.kpis["resequencing_calls"]["mean"], "")
        yield Row("tight week under vns: time, scaled", run.seconds * self.scale, "s", at_most=10)
        yield Row("tight week under vns: memory", run.megabytes, "MB", at_most=100)
        for what, setting in (("in a bank", f"buffers.paint_to_assembly={BANK}"),
                              ("with eta", "disruptions.0.eta=true")):
            yield Row(f"tight week under rolling, {what}: time, scaled",
                      takt(TIGHT_WEEK, "policy.kind=rolling", setting).seconds * self.scale, "s", at_most=8)
        for traits in ("[]", "[a, b, c]"):
            own, swapped = in_turns(5, *(tight_line("horizon=50w", "orders.steps=100000", f"orders.swap={swap}")
                                         for swap in ("null", traits)))
            yield Row(f"tight week under continue: time with swap {traits} over without",
                      median(a.cars_per_second() / b.cars_per_second() for a, b in zip(own, swapped)), "times",
                      at_most=5)
        few, many = in_turns(3, lambda: held_cars(10_000), lambda: held_cars(100_000))
        yield Row("a log of long holds: time for 100,000 rows over 10,000", mean_seconds(many) / mean_seconds(few),
                  "times", at_most=15)
        if not (orders := renault_day()):
            return
        for kind, runs, limit in (("continue", 50, 0.02), ("rolling", 1, 10), ("vns", 1, 90)):
            run = takt(RENAULT_WEEK, orders, f"policy.kind={kind}", f"replications={runs}")
            yield Row(f"Renault week under {kind}: time, scaled", run.seconds_a_run() * self.scale, "s", at_most=limit)
        run = takt(RENAULT_WEEK, orders, "policy.kind=continue", "replications=50", many_parts(500))
        yield Row("Renault week under continue, 500 parts: time, scaled", run.seconds_a_run() * self.scale, "s",
                  at_most=0.05)
        yield Row("    its stock-outs", run.kpis["stock_outs"]["mean"], "")

    def forecast(self) -> Iterator[Row]:
        """A shift from Monday morning, with the shops and the last buffer full."""
        if not (orders := renault_day()):
            return
        settings = (orders, "policy.kind=rolling", "replications=100", 'now={time: "2026-03-02 05:30", for: 7.5h}')
        with tempfile.TemporaryDirectory() as out:
            started = time.time()
            subprocess.run([TAKT, "forecast", RENAULT_WEEK, f"--out={out}", "--jobs=2",
                            *(f"--set={setting}" for setting in settings)], check=True, capture_output=True)
            listed, ended = Path(out, "launch-list.csv").stat().st_mtime, time.time()
        yield Row("Renault shift under rolling: the launch list, scaled", (listed - started) * self.scale, "s",
                  at_most=1)
        yield Row("Renault shift under rolling: 100 runs on two cores, scaled", (ended - started) * self.scale, "s",
                  at_most=5)

    def solvers(self) -> Iterator[Row]:
        printed = subprocess.check_output([ROOT / "build/bench/bench_solvers", "--benchmark_format=json",
                                           "--benchmark_filter=^(vns|against_cbc)/"])
        found = {entry["name"].split("/")[1]: entry for entry in json.loads(printed)["benchmarks"]}
        tuned, plain, hybrid, cbc = (found[name] for name in ("tuned", "plain", "hybrid", "cbc"))
        yield Row("VNS, plain twin: a problem, scaled", plain["cpu_time"] * self.scale, "ms")
        yield Row("VNS, tuned: a problem, scaled", tuned["cpu_time"] * self.scale, "ms", at_most=30)
        yield Row("Cbc from a cold start: a problem, scaled", cbc["cpu_time"] * self.scale, "ms")
        yield Row("hybrid: a problem, scaled", hybrid["cpu_time"] * self.scale, "ms", at_most=150)
        yield Row("hybrid: faster than Cbc", cbc["cpu_time"] / hybrid["cpu_time"], "times", at_least=50)
        yield Row("hybrid: mean objective less Cbc's", round(hybrid["objective"] - cbc["objective"], 9), "", at_most=0)

    def experiments(self) -> Iterator[Row]:
        one, two, apart = map(mean_seconds, in_turns(
            15, tight_line("replications=2000"), tight_line("replications=2000", cores=CORES[:2]),
            lambda: two_programs("replications=1000")))
        yield Row("2,000 weeks under continue: two cores over one", one / two, "times", at_least=1.8)
        yield Row("the same as two separate programs over one", one / apart, "times")
        run = tight_line("replications=10000", cores=CORES[:2])()
        yield Row("10,000 weeks on two cores: time, scaled", run.seconds * self.scale, "s", at_most=30)
        yield Row("10,000 weeks on two cores: memory", run.megabytes, "MB", at_most=300)
        yield Row("10,000 weeks on two cores: time spent storing", 100 * run.timing["storing_seconds"] / run.seconds,
                  "%", at_most=20)
        short, long = in_turns(3, tight_line("horizon=520w", "replications=10"), tight_line("horizon=5200w"))
        yield Row("100 years over 10: time", mean(map(Run.seconds_a_run, long)) / mean(map(Run.seconds_a_run, short)),
                  "times", at_most=12)
        yield Row("100 years over 10: memory", long[0].megabytes / short[0].megabytes, "times", at_most=1.25)

    def score(self) -> Iterator[Row]:
        from score_year import score_rows
        yield from score_rows(TAKT, self.scale)

    def python(self) -> Iterator[Row]:
        sys.path.append(str(ROOT / "build/python"))
        import python_package
        for what, measure, target in python_package.MEASUREMENTS:
            turns = [(measure(), simpy_tandem.measure(weeks=2, seed=seed).cars_per_second) for seed in range(15)]
            yield Row(f"{what}, at its best", max(ours for ours, _ in turns), "a second")
            yield Row("    over SimPy's cars, the median turn", median(truediv(*turn) for turn in turns), "times",
                      at_least=target)
        yield Row("tight week, a fork of the plant: time, scaled",
                  min(python_package.seconds_a_fork() for _ in range(5)) * 1e6 * self.scale, "µs", at_most=100)


GROUPS: dict[str, Callable[[Benchmarks], Iterator[Row]]] = {
    group.__name__: group
    for group in (Benchmarks.line, Benchmarks.policies, Benchmarks.forecast, Benchmarks.solvers, Benchmarks.experiments,
                  Benchmarks.score, Benchmarks.python)
}


def main(names: list[str]) -> int:
    if not GROUPS.keys() >= set(names):
        print(f"The groups are {', '.join(GROUPS)}.", file=sys.stderr)
        return 2
    benchmarks = Benchmarks()
    print(f"Scaled times are this machine's times {benchmarks.scale:.2f}.\n")
    return print_rows(row for name in names or GROUPS for row in GROUPS[name](benchmarks))


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
