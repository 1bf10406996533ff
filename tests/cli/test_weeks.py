"""`takt score` on a plant's real weeks: shifts, stops, targets, missing cars and logs in several files."""
from datetime import datetime, timedelta, timezone
from itertools import product
from zoneinfo import ZoneInfo

import openpyxl

from harness import EXAMPLES
from weeks import TWO_SHIFTS, WEEKDAYS, WeeksTest, at, delayed, scans_text, slots, stopped


def column(rows, name):
    return [row[name] for row in rows]


def spans(stops):
    return [(datetime.fromisoformat(stop["from"]), datetime.fromisoformat(stop["until"]), stop["lost_launches"])
            for stop in stops]


class PeriodsTest(WeeksTest):
    def test_two_files_are_enough_and_nothing_is_said_that_they_do_not_give(self):
        actual = self.score(delayed(self.plan(slots(starts=(6,))), {310}), calendar=None, shops=None,
                            options={"glass": {"ratio": "1/2", "when": {"Roof": "glass"}}})
        self.assertEqual(column(actual["weeks"], "in_sequence"), [1, 299 / 300])
        self.assertEqual((actual["shifts"], actual["stops"], self.said["warnings"]), ([], [], []))
        self.assertEqual({"overload_s", "lost_launches", "throughput_per_hour"} & set(actual["kpis"]), set())
        self.assertEqual({"horizon", "shops", "buffers", "start"} & set(self.said["cases"][0]["scenario"]), set())
        self.assertIn("valid for `takt score`", self.takt("check", "plant.yaml").stdout)

    def test_a_sunday_night_belongs_to_the_old_week_and_a_week_to_the_year_of_its_thursday(self):
        sundays = [datetime(2027, 1, 3), datetime(2027, 1, 10)]
        scans = self.plan([(day, day + timedelta(hours=23, minutes=2 * k)) for day in sundays for k in range(60)])
        actual = self.score(scans, calendar={"days": ["sun"], "shifts": ["23:00-01:00"]})
        self.assertEqual([(week["week"], week["launched"], week["build_to_schedule"], week["partial"])
                          for week in actual["weeks"]], [("2026-W53", 60, 1, False), ("2027-W01", 60, 1, False)])
        self.assertEqual(column(actual["days"], "launched"), [30] * 4)

    def test_weeks_and_shifts_add_up_to_the_log_rule_by_rule(self):
        actual = self.score(delayed(self.plan(slots()), set(range(0, 1200, 28)), by=3),
                            options={"glass": {"ratio": "1/4", "when": {"Roof": "glass"}}})
        self.assertGreater(actual["kpis"]["violations"], 0)
        for kpi in ("launched", "violations", "displacement"):
            for periods in ("weeks", "shifts"):
                self.assertEqual(sum(column(actual[periods], kpi)), actual["kpis"][kpi])
        self.assertEqual([week["rules"]["glass"] for week in actual["weeks"]], column(actual["weeks"], "violations"))
        self.assertEqual(set(column(actual["shifts"], "throughput_per_hour")), {30})
        self.takt("report", "results", "--xlsx")
        self.assertEqual(openpyxl.load_workbook(self.folder / "results/report.xlsx")["Shifts"].max_row, 21)

    def test_a_car_on_the_wrong_day_or_out_of_turn_is_not_built_to_schedule(self):
        # V5 loses its turn; V119 and V120 change days.
        actual = self.score(delayed(self.plan(slots(1)), {5, 119}, by=1))
        self.assertEqual(actual["kpis"]["build_to_schedule"], 597 / 600)

    def test_scans_outside_working_time_count_in_the_shift_beside_them_or_in_one_of_their_own(self):
        extra = [at(0, 5, 50), at(0, 8, 30), *(at(5, 9, 2 * k) for k in range(20))]
        planned = sorted(slots(1) + [(at(0), time) for time in extra], key=lambda slot: slot[1])
        actual = self.score(self.plan([(at(0), time) for _, time in planned]))
        self.assertEqual(column(actual["shifts"], "launched"), [62] + [60] * 9 + [20])
        self.assertEqual((actual["shifts"][-1]["planned"], actual["stops"]), (False, []))
        self.assertIn("outside_shifts", self.kinds)


class TargetsTest(WeeksTest):
    TARGETS = {"in_sequence": ">= 99%", "launched": ">= 600", "build_to_schedule": ">= 90%", "wip": "< 5"}

    def test_the_answer_is_of_the_last_whole_week_and_a_part_is_not_judged_on_counts(self):
        scans = delayed(self.plan(slots(4)), set(range(1380, 1430, 5)))
        actual = self.score(scans[30:1830], targets=self.TARGETS)
        self.assertEqual(column(actual["weeks"], "partial"), [True, False, False, True])
        self.assertEqual(column(actual["weeks"], "missed_targets"), [[], [], ["in_sequence"], []])
        self.assertEqual(actual["weeks"][-1]["met_targets"], ["in_sequence"])
        self.assertEqual([shift["from"] for shift in actual["shifts"] if shift["missed_targets"]],
                         ["2026-03-17T23:00:00"])
        self.assertRegex(self.said["answer"][0], r"^Week 2026-W12 missed .* in sequence \(98.3% against >= 99%\)")
        self.assertIn("worst shift of week 2026-W12 began on Tue 2026-03-17 23:00: 83.3%", self.answer)
        self.assertIn("`wip` is not judged", self.done.stderr)

    def test_a_part_of_a_week_misses_a_limit_that_it_has_passed_already(self):
        scans = stopped(self.plan(slots(1)), at(0, 6, 30), at(0, 7))[:100]
        (week,) = self.score(scans, targets={"lost_launches": "<= 10", "launched": ">= 600"})["weeks"]
        self.assertEqual((week["partial"], week["missed_targets"]), (True, ["lost_launches"]))
        self.assertIn("not_in_part", self.kinds)

    def test_without_a_calendar_a_week_that_lacks_days_is_a_part(self):
        actual = self.score(self.plan(slots(3, starts=(6,)))[120:-30], calendar=None, targets={"launched": ">= 300"})
        self.assertEqual(column(actual["weeks"], "partial"), [True, False, True])
        self.assertEqual(column(actual["weeks"], "missed_targets"), [[]] * 3)

    def test_without_shifts_a_night_shifts_short_saturday_cuts_no_week_and_shifts_are_asked_for(self):
        actual = self.score(self.plan(slots(3)), calendar=None)
        self.assertEqual(column(actual["weeks"], "partial"), [False] * 3)
        self.assertIn("night_shift", self.kinds)
        self.score()
        self.assertNotIn("night_shift", self.kinds)

    def test_a_run_passes_over_the_target_that_only_a_log_has(self):
        self.takt("check", EXAMPLES / "tandem.yaml", "--set", 'targets={build_to_schedule: ">= 90%"}')


class StopsTest(WeeksTest):
    def test_a_stop_over_a_night_costs_only_working_time_and_is_shared_by_its_shifts(self):
        actual = self.score(stopped(self.plan(slots(1)), at(1, 7, 40), at(1, 23, 30)))
        self.assertEqual(spans(actual["stops"]), [(at(1, 7, 40), at(1, 23, 30), 25)])
        self.assertEqual(column(actual["shifts"], "lost_launches"), [0, 0, 10, 15] + [0] * 6)
        self.assertIn("stopped once, on Tue 2026-03-03 07:40 for 50min, and lost 25 launches", self.answer)
        self.assertEqual((actual["missing"], actual["not_reached"]), ([], 25))
        self.score(stopped(self.plan(slots(1)), at(1, 6), at(1, 23, 30)))
        self.assertEqual((self.said["cases"][0]["flattered"], self.rows("results/runs.csv")[0]["lost_launches"]),
                         ([], ""))

    def test_a_late_start_begins_with_its_shift_and_a_short_gap_is_no_stop_unless_asked(self):
        scans = stopped(stopped(self.plan(slots(1)), at(2, 6), at(2, 6, 20)), at(3, 7), at(3, 7, 4))
        self.assertEqual(spans(self.score(scans)["stops"]), [(at(2, 6), at(2, 6, 20), 10)])
        self.assertEqual(column(self.score(actual={"file": "scans.csv", "shortest_stop": "5min"})["stops"],
                                "lost_launches"), [10, 2])

    def test_breaks_and_holidays_are_no_stops_and_are_suspected_where_the_calendar_lacks_them(self):
        scans = self.plan([(day, time) for day, time in slots()
                           if day != at(8) and (time.hour, time.minute // 20) != (7, 0)])
        time_off = {"breaks": ["07:00-07:20"], "except": {"2026-03-10": "closed"}}
        actual = self.score(scans, calendar=TWO_SHIFTS | time_off)
        self.assertEqual((actual["stops"], len(actual["shifts"]), self.said["warnings"]), ([], 18, []))
        self.score()
        self.assertRegex(self.done.stderr, r"(?s)no scan in 2 shifts .*Tue 2026-03-10 06:00.*from about 07:00")

    def test_the_workbook_has_the_stops_and_the_targets_that_they_cost(self):
        self.score(stopped(self.plan(slots(1)), at(1, 7), at(1, 7, 30)), targets={"launched": ">= 600"})
        self.takt("report", "results", "--xlsx")
        book = openpyxl.load_workbook(self.folder / "results/report.xlsx")
        self.assertEqual(dict(zip(*book["Weeks"].values))["missed_targets"], "launched")
        self.assertEqual(dict(zip(*book["Stops"].values))["lost_launches"], 15)

    def test_without_shifts_nights_and_daily_breaks_are_time_off_and_no_loss_is_claimed(self):
        scans = self.plan([slot for slot in slots(1, starts=(6,)) if (slot[1].hour, slot[1].minute // 20) != (7, 0)])
        actual = self.score(stopped(scans, at(2, 6, 10), at(2, 6, 40)), calendar=None)
        self.assertEqual(spans(actual["stops"]), [(at(2, 6, 10), at(2, 6, 40), None)])
        self.assertIn("give `calendar.shifts`.", self.answer)

    def test_cars_that_the_orders_lack_fill_their_cycles(self):
        scans = [(9000 + car if 70 <= car < 90 else car, time) for car, time in self.plan(slots(1))]
        actual = self.score(scans)
        self.assertEqual((actual["stops"], actual["shifts"][1]["not_in_orders"]), ([], 20))

    def test_a_change_of_the_clocks_is_no_stop_and_hides_none(self):
        berlin, calendar = ZoneInfo("Europe/Berlin"), {"days": [*WEEKDAYS, "sat", "sun"], "shifts": ["00:00-24:00"]}
        for sunday in (datetime(2026, 3, 29), datetime(2026, 10, 25)):
            times = [(sunday.replace(tzinfo=timezone.utc) + timedelta(minutes=2 * k - 180)).astimezone(berlin)
                     for k in range(240)]
            scans = self.plan([(sunday, time) for time in times])
            on_the_wall = [(car, time.replace(tzinfo=None)) for car, time in scans]
            for log, zone in product((scans, on_the_wall), (None, "Europe/Berlin")):
                with self.subTest(sunday=sunday, offsets=log is scans, zone=zone):
                    actual = self.score(log, calendar=calendar, timezone=zone)
                    self.assertEqual((actual["stops"], actual["kpis"]["in_sequence"]), ([], 1))
            actual = self.score(scans[:110] + scans[130:], calendar=calendar)  # the clocks change at the 120th
            self.assertEqual(column(actual["stops"], "lost_launches"), [20])


class MissingCarsTest(WeeksTest):
    def test_a_car_that_was_passed_is_named_with_the_time_at_which_it_was_due(self):
        scans = self.plan(slots(1))
        actual = self.score(list(zip((car for car, _ in scans if car != 130), column(scans, 1))))
        self.assertEqual(actual["missing"], [{"id": "V130", "day": "2026-03-03", "due": "2026-03-03T06:20:00"}])
        self.assertIn("1 car is still missing, though later ones were launched: `V130` (due Tue 2026-03-03 06:20).",
                      self.answer)

    def test_a_straggler_from_before_the_log_and_a_car_from_far_ahead_make_none_missing(self):
        scans = self.plan(slots(3))[600:1200]
        scans[3], scans[-2] = (100, scans[3][1]), (1700, scans[-2][1])
        self.assertEqual(column(self.score(scans)["missing"], "id"), ["V603", "V1198"])


class SeveralLogsTest(WeeksTest):
    def test_daily_exports_that_overlap_or_are_empty_give_what_one_log_does(self):
        scans = delayed(self.plan(slots()), set(range(0, 1200, 37)))
        whole = self.score(scans)
        (self.folder / "day [1]").mkdir()
        for day in range(14):
            self.write(f"day [1]/{14 - day}.csv", scans_text(
                scan for scan in scans if at(day, -1) <= scan[1] < at(day + 1, 7)))
        self.write("day [1]/~$1.csv", "locked")
        for file in ("day [1]/*.csv", ["day [1]/?.csv", "day [1]/1?.csv", "day [1]/1.csv"]):
            self.assertEqual(self.score(actual={"file": file}) | {"file": ""}, whole | {"file": ""})
            self.assertEqual(self.said["warnings"], [])
        self.write("day [1]/failed.csv", "")
        self.assertEqual(self.score(actual={"file": "day [1]/*.csv"})["kpis"], whole["kpis"])
        self.assertIn("failed.csv: the file is empty", self.done.stderr)

    def test_one_days_date_settles_how_the_others_are_read(self):
        scans = self.plan(slots(starts=(6,)))
        for day in range(10):
            self.write(f"s{day}.csv",
                       scans_text((car, f"{time:%d/%m/%Y %H:%M}") for car, time in scans[60 * day:][:60]))
        self.assertEqual(column(self.score(actual={"file": "s?.csv"})["weeks"], "week"), ["2026-W10", "2026-W11"])

    def test_logs_without_dates_go_by_the_numbers_in_their_names(self):
        self.plan(slots(1))
        for number in (8, 9, 10):
            self.write(f"s{number}.csv", f"id\nV{number}\n")
        self.assertEqual(self.score(actual={"file": "s*.csv"})["kpis"]["in_sequence"], 1)

    def test_dates_that_would_order_the_logs_are_asked_for_and_not_taken_for_production_days_in_silence(self):
        scans = self.plan(slots(monday=datetime(2026, 3, 30)))
        for day in {time.date() for _, time in scans}:
            self.write(f"s{day:%d.%m.%Y}.csv", "id,Day,time\n" + "".join(
                f"V{car},{day},{time:%H:%M}\n" for car, time in scans if time.date() == day))
        self.score(actual={"file": "s*.csv"}, status=2)
        self.assertIn("date: Day", self.done.stderr)
        log = {"file": "s*.csv", "columns": {"date": "Day"}}
        self.assertEqual(self.score(actual=log)["kpis"]["in_sequence"], 1)
        self.score(actual=log | {"day_starts": "06:00"})
        self.assertIn("in order by the calendar", str(self.said["warnings"]))

    def test_messages_name_the_file(self):
        scans = self.plan(slots(1))
        self.write("a.csv", scans_text(scans[:300]))
        self.write("b.csv", scans_text([(7, scans[300][1]), *scans[300:]]))
        self.score(actual={"file": "?.csv"})
        self.assertIn("`V7` on line 2 of b.csv", self.done.stderr)
        self.write("c.csv", "id\nV1\n")
        self.score(actual={"file": "?.csv"}, status=2)
        self.assertIn("c.csv: its launches have no dates", self.done.stderr)
        self.score(actual={"file": "x*.csv"}, status=2)
        self.assertIn("no file matches", self.done.stderr)
