"""A morning on shift that can be worked out by hand."""
import json
from datetime import datetime, timedelta

from harness import TaktTest

EIGHT = datetime(2026, 3, 3, 8)  # a Tuesday

# Every fourth car has a roof. Ten roofs last for 40 launches, and 90 launches later the store holds only cars with one.
MORNING = {
    "replications": 2, "options": {"roof": {"ratio": "1/2"}}, "orders": {"file": "day.csv"},
    "actual": {"file": "scans.csv"},
    "shops": {"body": {"stations": 20, "cycle": "50s"}, "paint": {"stations": 40, "cycle": "50s"},
              "assembly": {"stations": 50, "cycle": "60s"}},
    "buffers": {"body_to_paint": {"capacity": 10}, "paint_to_assembly": {"capacity": 30}},
    "parts": {"roof": {"for": "roof", "stock": 400, "deliveries": {"every": "8h"}}}, "policy": {"kind": "continue"},
    "now": {"time": str(EIGHT), "for": "6h", "bodies": {"file": "bodies.csv"},
            "parts": {"roof": {"stock": 10, "trucks": [{"at": "11:00", "quantity": 400}]}}},
}
PLENTY = "now.parts.roof.stock=400"
SPECIAL_TRUCK = ('compare={usual: {}, special: {now.parts.roof.trucks.0.at: "10:00", costs.fixed: 4000}}',
                 "costs={currency: EUR, each: {lost_launches: 500}}")


def minutes(time):
    return (datetime.fromisoformat(time) - EIGHT).total_seconds() / 60


class Morning(TaktTest):
    def setUp(self):
        super().setUp()
        self.write("day.csv", "id,roof\n" + "".join(f"c{k},{int(k % 4 == 3)}\n" for k in range(900)))
        self.scan({f"c{k}": k - 100 for k in range(100)})
        self.write("bodies.csv", "id\n" + "".join(f"c{k}\n" for k in range(100, 130)))
        self.write("shift.yaml", json.dumps(MORNING))

    def scan(self, times):
        rows = (f"{car},{EIGHT + timedelta(minutes=at)}\n" for car, at in times.items())
        self.write("scans.csv", "id,time\n" + "".join(rows))

    def forecast(self, *settings, flags=("--force",), status=0):
        return self.takt("forecast", "shift.yaml", *flags, *(word for each in settings for word in ("--set", each)),
                         status=status)

    def summary(self, *settings):
        self.forecast(*settings)
        return self.json("results/summary.json")

    def listed(self, *settings):
        self.forecast(*settings)
        return {row["id"]: minutes(row["time"]) for row in self.rows("results/launch-list.csv")}
