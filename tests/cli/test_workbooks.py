"""Workbooks in and out: each cell is read as the planner sees it, or refused with its sheet and row."""
import csv
import io
import os
import resource
import signal
import subprocess
from datetime import date, datetime, time, timedelta

import openpyxl
from harness import TAKT
from openpyxl.utils.datetime import CALENDAR_MAC_1904, CALENDAR_WINDOWS_1900
from plants import PlantTest, settings
from workbooks import inline, row, state_size, write_workbook

HEADER = ["id", "day", "colour", "roof"]
CARS = [["a", 1, "red", 1], ["b", 1, "white", 0]]
READ = [[str(cell) for cell in cells] for cells in CARS]


def book_of(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for cells in rows:
            sheet.append(cells)
    return book


class WorkbookTest(PlantTest):
    def plan(self, *flags, status=0):
        return self.takt("plan", "cars.xlsx", "--ratio", "roof=1/2", "--as-given", *flags, status=status)

    def cars(self, book=None, *flags):
        """The rows that takt makes of the workbook."""
        if book:
            book.save(self.folder / "cars.xlsx")
        self.stderr = self.plan("--out", "read.csv", *flags).stderr
        return list(csv.reader(io.StringIO(self.read("read.csv").decode("utf-8-sig"))))[1:]

    def refusal(self, book=None, *flags):
        if book:
            book.save(self.folder / "cars.xlsx")
        return self.plan(*flags, status=2).stderr

    def write_parts(self, rows, **parts):
        write_workbook(self.folder / "cars.xlsx", rows, **parts)


class CellsTest(WorkbookTest):
    def test_shared_inline_and_rich_text_is_plain_text(self):
        rich = '<r><rPr><b/></rPr><t>dark</t></r><r><t xml:space="preserve"> red</t></r>'
        with_reading = '<t>白</t><rPh sb="0" eb="1"><t>シロ</t></rPh>'
        self.write_parts([row("id", "colour", "roof"), row("a", '<c t="s"><v>0</v></c>', "1"),
                          row("b", f'<c t="inlineStr"><is>{rich}</is></c>', "0"),
                          row("c", '<c t="s"><v>1</v></c>', "0"), row("R&D_x0021_", 'say "a, b"_x000D_\n', "0")],
                         strings=(rich, with_reading))
        self.assertEqual([car[:2] for car in self.cars()],
                         [["a", "dark red"], ["b", "dark red"], ["c", "白"], ["R&D!", 'say "a, b"']])

    def test_both_date_systems_give_the_same_days(self):
        for epoch in (CALENDAR_WINDOWS_1900, CALENDAR_MAC_1904):
            book = book_of(Cars=[HEADER, ["a", date(2026, 3, 4), "red", True], ["b", date(2028, 2, 29), "red", False]])
            book.epoch = epoch
            book.active["B3"].number_format = '[$-407]dddd, d"." mmmm yyyy'
            self.assertEqual(self.cars(book), [["a", "2026-03-04", "red", "1"], ["b", "2028-02-29", "red", "0"]])

    def test_numbers_that_are_ids_keep_their_digits(self):
        book = book_of(Cars=[["id", "roof"], *([each, 0] for each in (71, 4100001.0, 123456789012345, "2E2", "007"))])
        book.active["A2"].number_format = "000000"
        self.assertEqual([car[0] for car in self.cars(book)], ["000071", "4100001", "123456789012345", "2E2", "007"])
        self.write_parts([row("id", "roof"), row("<c><v>4.100001E6</v></c>", "<c><v>0.99999999999999989</v></c>")])
        self.assertEqual(self.cars(), [["4100001", "1"]])

    def test_a_formula_counts_by_its_stored_value(self):
        self.write_parts([row("id", "roof"),
                          row('<c t="str"><f>"A"&amp;1</f><v>A1</v></c>', "<c><f>2-1</f><v>1</v></c>"),
                          row("A2", '<c t="b"><f>1=1</f><v>1</v></c>'), row("A3", '<c t="str"><f>""</f><v/></c>')])
        self.assertEqual(self.cars(), [["A1", "1"], ["A2", "1"], ["A3", "0"]])

    def test_a_formula_without_a_value_and_an_error_are_refused_where_they_count(self):
        for cell, said in (("=1+0", "without its result"), ("#N/A", "`#N/A` under `roof` is a formula's error")):
            refusal = self.refusal(book_of(Cars=[HEADER, CARS[0], [], ["b", 1, "red", cell]]))
            self.assertIn("cars.xlsx[Cars]:4: ", refusal)
            self.assertIn(said, refusal)
            self.assertEqual(self.cars(book_of(Cars=[[*HEADER, "price"], *([*car, cell] for car in CARS)])), READ)

    def test_a_formula_without_its_text_is_refused_and_placeholders_get_a_warning(self):
        self.write_parts([row("id", "roof"), row("a", '<c t="str"><f>"x"</f></c>')])
        self.assertIn("without its result", self.refusal())
        for stored, on_load, warned in (("00", 1, True), ("01", 1, False), ("00", 0, False)):
            cars = (row(f"c{car}", f"<c><f>C1</f><v>{value}</v></c>") for car, value in enumerate(stored))
            self.write_parts([row("id", "roof"), *cars], calculation=f'<calcPr fullCalcOnLoad="{on_load}"/>')
            self.cars()
            self.assertEqual(":2: every formula under `roof`" in self.stderr, warned)

    def test_a_style_with_alternatives_counts_once(self):
        either = ('<mc:AlternateContent><mc:Choice Requires="x"><xf numFmtId="0"/></mc:Choice>'
                  '<mc:Fallback><xf numFmtId="0"/></mc:Fallback></mc:AlternateContent>')
        self.write_parts([row("id", "day", "roof"), row("_xD83D__xDE97_", '<c s="1"><v>46083</v></c>', "1")],
                         styles=f'<cellXfs>{either}<xf numFmtId="14"/></cellXfs>')
        self.assertEqual(self.cars(), [["🚗", "2026-03-02", "1"]])

    def test_strict_times_and_numbers_beside_text(self):
        def iso(text):
            return f'<c t="d"><v>{text}</v></c>'

        self.write("log.csv", "from,duration,option\n7h,45min,sunroof\n9h,127.5s,sunroof\n10h,90s,sunroof\n")
        expected = self.runs("disruptions=[{kind: replay, file: log.csv}]")
        day = iso("2026-03-02T00:00:00")
        self.write_parts([row("date", "from", "minutes", "option"),
                          row(day, iso("06:59:59.9999999999"), iso("PT0H45M0S"), "sunroof"),
                          row(day, iso("1899-12-30T09:00:00"), "<c><v>2.125</v></c>", "sunroof"),
                          row(day, iso("PT10H"), "1,5", "sunroof")])
        self.assertEqual(self.runs("disruptions=[{kind: replay, file: cars.xlsx}]"), expected)

    def test_a_merged_quantity_and_text_that_could_be_thousands_get_warnings(self):
        self.write_parts([row("id", "quantity", "roof"), row("a", "2", "1"), row("b", "", "0")],
                         below='<mergeCells><mergeCell ref="B2:B3"/></mergeCells>')
        self.assertEqual(len(self.cars()), 4)
        self.assertIn("`quantity` is merged", self.stderr)
        self.write_parts([row("from", "minutes", "option"), row("7h", "1,500", "sunroof")])
        self.runs("disruptions=[{kind: replay, file: cars.xlsx}]")
        self.assertIn("the text `1,500` under `minutes` as 1500", str(self.summary()["warnings"]))

    def test_an_error_of_any_name_is_never_a_colour(self):
        self.write_parts([row("id", "colour", "roof"), row("a", '<c t="e"><v>#GETTING_DATA</v></c>', "1")])
        self.assertIn("formula's error", self.refusal())

    def test_dates_times_and_lengths_in_a_log(self):
        """The second stop runs past midnight, and the third lasts more than a day."""
        self.write("log.csv", "from,until,option\n7h,7h 45min,sunroof\n23h 30min,25h,sunroof\n26h,52h,sunroof\n")
        logs = {"{date: Day, from: At, duration: For}": [
                    ["Day", "At", "For", "option"], [date(2026, 3, 2), time(7), time(0, 45), "sunroof"],
                    [date(2026, 3, 2), time(23, 30), time(1, 30), "sunroof"],
                    [date(2026, 3, 3), time(2), timedelta(hours=26), "sunroof"]],
                "{from: At, until: To}": [
                    ["At", "To", "option"], [datetime(2026, 3, 2, 7), datetime(2026, 3, 2, 7, 45), "sunroof"],
                    [datetime(2026, 3, 2, 23, 30), datetime(2026, 3, 3, 1), "sunroof"],
                    [datetime(2026, 3, 3, 2), datetime(2026, 3, 4, 4), "sunroof"]]}
        expected = self.runs("horizon=3d", "disruptions=[{kind: replay, file: log.csv}]")
        for columns, rows in logs.items():
            book_of(Notes=[["Week 10"]], Stops=rows).save(self.folder / "log.xlsx")
            replay = f"disruptions=[{{kind: replay, file: log.xlsx, columns: {columns}}}]"
            self.assertEqual(self.runs("horizon=3d", replay), expected)


class SheetsTest(WorkbookTest):
    def test_a_merged_title_sparse_rows_and_a_note_beside_the_table(self):
        book = book_of(Cars=[])
        sheet = book.active
        sheet["C2"] = "Orders of week 10"
        sheet.merge_cells("C2:F3")
        for number, cells in ((5, HEADER), (7, CARS[0]), (900, CARS[1][:3])):
            for column, cell in enumerate(cells, 3):
                sheet.cell(number, column, cell)
        sheet["K8"] = "checked"
        self.assertEqual(self.cars(book), READ)

    def test_a_day_that_is_merged_over_its_cars_is_the_day_of_each(self):
        book = book_of(Cars=[HEADER, *CARS, ["c", 2, "red", 0], ["d", 2, "red", 0]])
        book.active.merge_cells("B2:B3")
        book.active.merge_cells("B4:B5")
        self.assertEqual([car[1] for car in self.cars(book)], ["1", "1", "2", "2"])

    def test_the_first_visible_sheet_with_the_columns_is_read(self):
        book = book_of(Old=[HEADER, ["z", 1, "red", 0]], Cover=[["Plant", "North"], ["id", 7]], Cars=[HEADER, *CARS])
        book["Old"].sheet_state = "hidden"
        self.assertEqual((self.cars(book), self.stderr), (READ, ""))
        self.assertEqual(self.cars(book, "--sheet", "old"), [["z", "1", "red", "0"]])
        self.assertIn("Did you mean `Cars`?", self.refusal(book, "--sheet", "Car"))
        book.remove(book["Cars"])
        self.assertIn("only the hidden sheet `Old` has the columns. Add `--sheet Old`", self.refusal(book))

    def test_a_second_sheet_that_would_do_and_hidden_rows_are_warnings(self):
        book = book_of(W10=[HEADER, *CARS], W11=[HEADER, *CARS])
        book["W10"].row_dimensions[2].hidden = True
        self.assertEqual(self.cars(book), READ)
        self.assertRegex(self.stderr, r"(?s)`W11` would do too.*hidden or filtered out, 1 of them")


class DamageTest(WorkbookTest):
    def test_what_is_no_sound_workbook_is_refused_by_name(self):
        for rows, parts, said in (([row("id", "roof"), "<row><c></row>"], {}, "bad XML"),
                                  ([row("id", '<c t="s"><v>9</v></c>')], {}, "no shared text `9`"),
                                  (['<row r="2"/><row r="1"/>'], {}, "row 1 follows row 2"),
                                  (['<row><c r="ZZZZ1"><v>1</v></c></row>'], {}, "outside the sheet"),
                                  (["<a>" * 100], {}, "nested too deeply"),
                                  ([], {"prologue": '<!DOCTYPE a [<!ENTITY b "c">]>'}, "DOCTYPE"),
                                  ([], {}, "the sheet is empty")):
            self.write_parts(rows, **parts)
            self.assertIn(said, self.refusal())
        (self.folder / "cars.xlsx").write_bytes(self.read("cars.xlsx")[:300])
        self.assertIn("cars.xlsx: the workbook is damaged", self.refusal())
        (self.folder / "cars.xlsx").write_bytes(bytes.fromhex("D0CF11E0A1B11AE1") + bytes(500))
        self.assertIn("password", self.refusal())

    def test_a_workbook_that_unpacks_past_a_limit_is_refused_in_bounded_memory(self):
        def assert_refused(said):
            with subprocess.Popen([TAKT, "plan", "cars.xlsx", "--ratio", "roof=1/2"], cwd=self.folder, text=True,
                                  stderr=subprocess.PIPE) as process:
                self.assertIn(said, process.stderr.read())
                _, status, usage = os.wait4(process.pid, 0)
            self.assertEqual(os.waitstatus_to_exitcode(status), 2)
            if b"__asan_init" not in self.read(TAKT):  # which has memory of its own
                self.assertLess(usage.ru_maxrss, 200 * 1024)

        self.write_parts([row("id", "roof"), " " * 1_000_000])
        state_size(self.folder / "cars.xlsx", "xl/cars.xml", 513 << 20)
        assert_refused("unpacks to more than the limit of 512 MiB")
        state_size(self.folder / "cars.xlsx", "xl/cars.xml", 1000)
        assert_refused("damaged")
        self.write_parts([row('<c t="s"><v>0</v></c>')] * 1200, strings=["<t>" + "x" * 60_000 + "</t>"])
        assert_refused("more than the limit of 64 MiB of text")
        self.write_parts([row("id", "roof"), row(inline("x" * 200_000), "1")])
        assert_refused("cars.xlsx[Cars]:2: a cell is longer than the limit")


class SameRunsTest(WorkbookTest):
    ORDERS = "{file: %s, plan: as-given, columns: {id: Order, day: Built, colour: Paint}}"
    ROWS = [["Order", "Built", "Paint", "Codes", "Price"],
            *([4100 + car, date(2026, 3, 12 + car // 20), ("0040", "2E2", "Grün")[car % 7 % 3],
               "PAN, TOW" if car % 4 == 0 else "PANX", 19999.5] for car in range(40))]

    def runs_of(self, file):
        return self.runs("orders=" + self.ORDERS % file, "options.sunroof.when={Codes: {has: pan}}")

    def setUp(self):
        super().setUp()
        book_of(Cars=self.ROWS).save(self.folder / "cars.xlsx")
        with open(self.folder / "cars.csv", "w", encoding="utf-8", newline="") as file:
            csv.writer(file).writerows(self.ROWS)

    def test_a_workbook_of_openpyxl_gives_the_runs_of_its_csv(self):
        self.assertEqual(self.runs_of("cars.xlsx"), self.runs_of("cars.csv"))

    def test_so_do_the_workbook_and_the_csv_of_libreoffice(self):
        for kind in ("xlsx", "csv"):
            self.call("soffice", f"-env:UserInstallation={(self.folder / 'profile').as_uri()}", "--headless",
                      "--convert-to", kind, "--outdir", "saved", "cars.xlsx")
            self.assertEqual(self.runs_of(f"saved/cars.{kind}"), self.runs_of("cars.csv"))

    def test_a_changed_workbook_is_not_resumed(self):
        command = ("run", "blocking.yaml", "--resume",
                   *settings("orders=" + self.ORDERS % "cars.xlsx", "options.sunroof.when={Paint: 2E2}"))
        self.takt(*command)
        self.assertIn("0 runs", self.takt(*command).stdout)
        book_of(Cars=self.ROWS[:-1]).save(self.folder / "cars.xlsx")
        self.assertIn("cars.xlsx has changed", self.takt(*command, status=2).stderr)


class PlanOutTest(WorkbookTest):
    def test_a_plan_is_a_workbook_in_which_text_stays_text(self):
        notes = {"007": "=1+1", "8": "<r>_x0041_</r>", "9": "1.50", "10": "12"}
        self.write("cars.csv", "id,roof,Note\n" + "".join(
            f"{car},{int(len(note) > 4 or car == '007')},{note}\n" for car, note in notes.items()))
        command = ("plan", "cars.csv", "--ratio", "roof=1/2", "--steps", 500, "--keep-columns", "--out")
        done = subprocess.run([TAKT, *map(str, command), "cars.xlsx"], cwd=self.folder, text=True, capture_output=True)
        if "built without" in done.stderr:
            self.assertEqual((done.returncode, done.stdout), (2, ""))
            self.skipTest("takt was built without libxlsxwriter")
        self.assertEqual(done.returncode, 0, done.stderr)
        self.takt(*command, "plan.csv")
        self.cars(None, "--keep-columns")
        self.assertEqual(self.rows("read.csv"), self.rows("plan.csv"))
        cells = {car.value: note for car, _, note in openpyxl.load_workbook(self.folder / "cars.xlsx").active.rows}
        self.assertEqual(list(cells), ["id", *(car["id"] for car in self.rows("plan.csv"))])
        self.assertEqual([(cells[car].value, cells[car].data_type) for car in ("007", "9", "10")],
                         [("=1+1", "s"), ("1.50", "s"), (12, "n")])

    def test_a_workbook_that_lost_its_temporary_files_replaces_nothing(self):
        """The limit is above the packed workbook's size, and below that of its sheet."""
        def limit_files():
            signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
            resource.setrlimit(resource.RLIMIT_FSIZE, (100_000, 100_000))

        self.write("cars.csv", "id,roof\n" + "".join(f"c{car},0\n" for car in range(3000)))
        self.write("plan.xlsx", "the plan of yesterday")
        done = subprocess.run([TAKT, "plan", "cars.csv", "--ratio", "roof=1/2", "--as-given", "--out", "plan.xlsx"],
                              cwd=self.folder, text=True, capture_output=True, preexec_fn=limit_files)
        self.assertNotEqual(done.returncode, 0)
        self.assertRegex(done.stderr, "temporary folder|built without")
        self.assertEqual([path.read_text() for path in self.folder.glob("plan.*")], ["the plan of yesterday"])
