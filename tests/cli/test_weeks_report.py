"""The pages of a plant's real weeks in a browser: the report, and those for suppliers."""
from pages import BrowserTest
from weeks import WeeksTest, at, delayed, slots, stopped

NORTH = "../North <b>&amp; {{weeks}}"
PARTS = {"glass_roof": {"for": {"Roof": "glass"}, "supplier": NORTH, "deliveries": {"file": "trucks.csv"}},
         "steel_roof": {"for": {"Roof": "steel"}, "supplier": "Southern Steel", "deliveries": {"file": "trucks.csv"}},
         "roof_seal": {"for": {"Roof": "glass"}, "supplier": NORTH}}
TRUCKS = """part,due,at,quantity
glass_roof,2026-03-03 05:00,2026-03-03 04:50,30
glass_roof,2026-03-10 05:00,2026-03-10 06:35,30
glass_roof,2026-03-13 05:00,,30
glass_roof,2026-03-15 05:00,,30
steel_roof,2026-03-04 11:11,2026-03-04 11:44,90
"""


class WeeksReportTest(BrowserTest, WeeksTest):
    def two_weeks(self, **keys):
        """In the second, three glass roofs are passed by the next, the line stops, and a car goes missing."""
        self.write("trucks.csv", TRUCKS)
        scans = [scan for scan in delayed(self.plan(slots()), {720, 732, 744}) if scan[0] != 901]
        return self.score(stopped(scans, at(10, 6, 30), at(10, 7)), **{
            "name": "With Southern Steel", "parts": PARTS, "targets": {"in_sequence": ">= 99.9%"}} | keys)

    def test_the_first_page_sets_last_week_against_its_target_and_the_week_before(self):
        actual = self.two_weeks()
        self.use_a_phone()
        self.open("real-weeks", "shifts", "stops", "missing", "suppliers", "days", "latest", "kpis")
        self.assertRegex(self.texts(".tile.worse")[0], r"In sequence99.5%target >= 99.9%: missed100.0% in W10")
        self.assertEqual(self.curves("#answer"),
                         [[[100 * week["in_sequence"] for week in actual["weeks"]], [99.9] * 2]])
        self.assertEqual(self.texts("#shifts .scroller:not(details *) td:has(.worst)"), ["Tue 10 Mar, 06:00 worst"])
        self.assertEqual(self.texts("#days td:has(.worst)"), ["Tue 10 Mar worst"])
        self.assertEqual(self.texts("#stops td"), ["Thu 12 Mar, 06:30", "07:00", "30\xa0min", "15"])
        self.assertEqual(self.texts("#missing td:first-child"), ["V901"])
        self.assertEqual(len(self.saved("#shifts", "shifts.csv")), 20)
        self.assertEqual(self.script("return document.documentElement.scrollWidth"), 360)

    def test_a_score_from_two_files_has_a_sound_page(self):
        self.two_weeks(calendar=None, shops=None, targets=None, parts=None,
                       options={"glass": {"ratio": "1/4", "when": {"Roof": "glass"}}})
        self.open()
        self.assertNotIn("of work", self.texts("main")[0])

    def test_a_suppliers_page_has_its_weeks_and_late_trucks_and_nothing_of_the_others(self):
        north, south = self.two_weeks()["suppliers"]
        self.use_a_phone()
        self.open()
        self.find("#suppliers a").click()
        self.wait_for(lambda: self.texts("h1") == [NORTH])
        self.assertEqual(self.browser.get_log("browser"), [])
        self.assertEqual(self.texts("#weeks td:not(.bar)"),
                         ["2026-W10", "150", "100.0", "0", "2026-W11", "147", "98.0", "3"])
        self.assertEqual(self.texts("#trucks td"), ["glass_roof", "2026-03-10 05:00", "2026-03-10 06:35", "1 h 35 min",
                                                    "glass_roof", "2026-03-13 05:00", "not yet", "–"])
        self.assertIn("Late trucks in that time: 2 of 3.", self.texts(".answer p"))
        self.assertEqual(self.script("return document.documentElement.scrollWidth"), 360)
        pages = [(self.folder / "results" / row["page"]).read_text(encoding="utf-8") for row in (north, south)]
        self.assertNotRegex(pages[0], r"(?i)south|steel|11:44|<script")
        self.assertNotRegex(pages[1], r"(?i)north|glass|seal|06:35|<script")

    def test_any_name_gets_a_file_of_its_own_and_a_supplier_that_is_gone_leaves_none(self):
        names = ["A/B", "a?b", "con", "..", "Müller 株式会社", "é" * 150]
        actual = self.two_weeks(parts={f"part{at}": {"supplier": name} for at, name in enumerate(names)})
        folder = self.folder / "results/suppliers"
        self.assertCountEqual([f"suppliers/{page.name}" for page in folder.iterdir()],
                              [row["page"] for row in actual["suppliers"]])
        self.assertEqual(len(list(folder.iterdir())), len(names))
        (folder / "notes.txt").write_text("mine")
        self.two_weeks()
        self.assertEqual(sorted(page.name for page in folder.iterdir()),
                         ["notes.txt", "supplier-north-b-amp-weeks.html", "supplier-southern-steel.html"])

    def test_a_truck_that_is_due_on_a_date_has_all_day(self):
        self.write("dates.csv", "due,at,quantity\n2026-03-03,2026-03-03 22:00,1\n2026-03-04,2026-03-05 01:00,1\n")
        (row,) = self.two_weeks(parts={"seat": {"supplier": "S", "deliveries": {"file": "dates.csv"}}})["suppliers"]
        self.assertEqual((row["trucks"], [truck["due"] for truck in row["late_trucks"]]), (2, ["2026-03-04"]))

    def test_trucks_that_cannot_be_told_apart_by_supplier_are_refused(self):
        self.write("all.csv", TRUCKS.replace("part,", "Article,"))
        self.two_weeks(status=2, parts={name: {"supplier": name, "deliveries": {"file": "all.csv"}} for name in "AB"})
        self.assertIn("also serves `B` of another supplier", self.done.stderr)
