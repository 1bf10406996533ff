"""Scores a year of 300,000 scans in daily files, beside a plain Python script that only counts each week's turns.

Both times are the processor time of a whole program.
Usage: scripts/bench score, or bench/score_year.py [TAKT]. The exit status is 1 when a target is missed.
"""
import csv
import json
import random
import sys
import tempfile
from collections import defaultdict
from collections.abc import Iterator
from datetime import datetime, timedelta
from pathlib import Path
from statistics import median

from run import TAKT, Benchmarks, Row, print_rows

CARS, CARS_A_DAY, CYCLE_S, SUPPLIERS = 300_000, 1_154, 72, 10
MONDAY = datetime(2026, 1, 5)
PLANT = {
    "orders": {"file": "orders.csv"}, "actual": {"file": "scans/*.csv"}, "shops": {"assembly": {"cycle": CYCLE_S}},
    "calendar": {"days": ["mon", "tue", "wed", "thu", "fri"], "shifts": ["06:00-14:00", "14:00-22:00", "22:00-06:00"]},
    "options": {"roof": {"ratio": "1/3"}, "hybrid": {"ratio": "2/5"}, "towbar": {"ratio": "1/5"}},
    "parts": {f"seat{k}": {"for": {"Seat": f"S{k}"}, "supplier": f"Supplier {k}"} for k in range(SUPPLIERS)},
    "targets": {"in_sequence": ">= 95%"},
}


def launch_times(chance: random.Random) -> Iterator[datetime]:
    """Five days a week round the clock, with a stop of up to half an hour about twice a day."""
    cycle = 0
    while True:
        cycle += 1 + (chance.randint(10, 25) if chance.random() < 0.002 else 0)
        week, seconds = divmod(cycle * CYCLE_S, 5 * 86_400)
        yield MONDAY + timedelta(weeks=week, hours=6, seconds=seconds)


def write_year(folder: Path) -> None:
    chance = random.Random(1)
    with open(folder / "orders.csv", "w") as orders:
        orders.write("id,day,colour,roof,hybrid,towbar,Seat\n")
        for car in range(CARS):
            day = MONDAY + timedelta(weeks=car // CARS_A_DAY // 5, days=car // CARS_A_DAY % 5)
            marks = ",".join(str(int(chance.random() < share)) for share in (0.2, 0.3, 0.1))
            colour, seat = chance.randrange(12), chance.randrange(SUPPLIERS)
            orders.write(f"VIN{car:014},{day:%Y-%m-%d},C{colour},{marks},S{seat}\n")
    days: dict[str, list[str]] = defaultdict(list)
    order = sorted(range(CARS), key=lambda car: car + 40 * chance.random() * (chance.random() < 0.05))
    for car, time in zip(order, launch_times(chance)):
        days[f"{time:%Y-%m-%d}"].append(f"VIN{car:014},{time}\n")
    (folder / "scans").mkdir()
    for name, rows in days.items():
        (folder / f"scans/{name}.csv").write_text("id,time\n" + "".join(rows))
    (folder / "plant.yaml").write_text(json.dumps(PLANT))


def plain_weeks(folder: Path) -> list[float]:
    """The peer."""
    planned = {row["id"]: place for place, row in enumerate(csv.DictReader(open(folder / "orders.csv")))}
    scans = sorted((datetime.fromisoformat(row["time"]), planned[row["id"]])
                   for file in folder.glob("scans/*.csv") for row in csv.DictReader(open(file)))
    weeks: dict[tuple[int, ...], list[bool]] = defaultdict(list)
    highest = -1
    for time, place in scans:
        weeks[(time - timedelta(hours=6)).isocalendar()[:2]].append(place > highest)
        highest = max(highest, place)
    return [sum(turns) / len(turns) for turns in weeks.values()]


def score_rows(takt: Path, scale: float) -> Iterator[Row]:
    from workbook import measure  # here, as the peer is not to pay for loading openpyxl
    with tempfile.TemporaryDirectory() as scratch:
        folder, out = Path(scratch), Path(scratch) / "results"
        write_year(folder)
        turns = [(measure(takt, "score", folder / "plant.yaml", "--out", out, "--force"),
                  measure(sys.executable, "-B", __file__, "--peer", folder)) for _ in range(3)]
        weeks = json.loads((out / "summary.json").read_text())["actual"]["weeks"]
        assert [week["in_sequence"] for week in weeks] == json.loads(turns[0][1].printed)
        seconds = median(ours.seconds for ours, _ in turns)
        yield Row("a year of 300,000 scans: time, scaled", seconds * scale, "s", at_most=3)
        yield Row("    over plain Python that counts only each week's turns",
                  seconds / median(peer.seconds for _, peer in turns), "times")
        yield Row("a year of 300,000 scans: memory", max(ours.megabytes for ours, _ in turns), "MB", at_most=200)
        yield Row("a year of 300,000 scans: its page", (out / "report.html").stat().st_size / 1e6, "MB", at_most=2)


if __name__ == "__main__":
    if sys.argv[1:2] == ["--peer"]:
        print(json.dumps(plain_weeks(Path(sys.argv[2]))))
    else:
        sys.exit(print_rows(score_rows(Path(sys.argv[1]).resolve() if sys.argv[1:] else TAKT, Benchmarks().scale)))
