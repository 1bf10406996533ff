"""A made-up plant's orders and scans."""
import json
from datetime import datetime, timedelta

from harness import TaktTest

MONDAY = datetime(2026, 3, 2)
WEEKDAYS = ["mon", "tue", "wed", "thu", "fri"]
TWO_SHIFTS = {"days": WEEKDAYS, "shifts": ["06:00-08:00", "23:00-01:00"]}
CYCLE = {"assembly": {"cycle": "2min"}}


def at(day, hours=0, minutes=0, monday=MONDAY):
    return monday + timedelta(days=day, hours=hours, minutes=minutes)


def slots(weeks=2, monday=MONDAY, starts=(6, 23), cycles=60):
    """Each is its production day and its time."""
    return [(day, day + timedelta(hours=start, minutes=2 * cycle))
            for day in (at(7 * week + weekday, monday=monday) for week in range(weeks) for weekday in range(5))
            for start in starts for cycle in range(cycles)]


def scans_text(scans):
    return "id,time\n" + "".join(f"V{car},{time}\n" for car, time in scans)


class WeeksTest(TaktTest):
    def plan(self, planned):
        """A car for each slot, every fourth with a glass roof. Returns the scans of a line that keeps the plan."""
        self.write("orders.csv", "id,day,Roof\n" + "".join(
            f"V{car},{day:%Y-%m-%d},{'steel' if car % 4 else 'glass'}\n" for car, (day, _) in enumerate(planned)))
        return [(car, time) for car, (_, time) in enumerate(planned)]

    def score(self, scans=None, status=0, **keys):
        if scans is not None:
            self.write("scans.csv", scans_text(scans))
        plant = {"orders": {"file": "orders.csv"}, "actual": {"file": "scans.csv"}, "calendar": TWO_SHIFTS,
                 "shops": CYCLE} | keys
        self.write("plant.yaml", json.dumps({key: value for key, value in plant.items() if value is not None}))
        self.done = self.takt("score", "plant.yaml", "--force", status=status)
        if status == 0:
            self.said = self.json("results/summary.json")
            self.answer = "\n".join(self.said["answer"])
            self.kinds = [finding["kind"] for finding in self.said["findings"]]
            return self.said["actual"]


def delayed(scans, cars, by=6):
    """The same times, with these cars so many places late."""
    order = sorted((car for car, _ in scans), key=lambda car: car + (by + 0.5) * (car in cars))
    return [(car, time) for car, (_, time) in zip(order, scans)]


def stopped(scans, since, until):
    """The cars move up to the times outside the stop, and the last are not launched."""
    return list(zip((car for car, _ in scans), (time for _, time in scans if not since <= time < until)))
