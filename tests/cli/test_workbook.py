"""`takt report --xlsx`, as openpyxl and LibreOffice read it."""
import shutil

import openpyxl

from harness import ROOT
from plants import PlantTest, settings

FORMULA = '=1+1 <r>"ü"</r>'


class WorkbookTest(PlantTest):
    def make(self):
        self.takt("run", "blocking.yaml", "--sweep", "disruptions.0.rate=5%,10%", *settings(
            f"compare={{'007': {{}}, '{FORMULA}': {{policy.kind: greedy}}}}", "name='@SUM(A1)'",
            "costs={currency: EUR, each: {violations: 2.5}}"))
        self.assertIn("results/report.xlsx", self.takt("report", "results", "--xlsx").stdout)

    def sheets(self, file="results/report.xlsx"):
        book = openpyxl.load_workbook(self.folder / file)
        formulas = {cell.value for sheet in book for row in sheet.iter_rows() for cell in row if cell.data_type == "f"}
        self.assertLessEqual(formulas, {"=TRUE()", "=FALSE()"})  # as LibreOffice saves a truth value
        tables = {sheet.title: list(sheet.values) for sheet in book}
        return {name: [dict(zip(heading, row)) for row in rows] for name, (heading, *rows) in tables.items()}

    def assert_same(self, cell, value):
        if value is None:
            self.assertIsNone(cell)
        else:
            self.assertAlmostEqual(cell, value, delta=1e-13 * abs(value))

    def assert_equals_the_summary(self, sheets):
        summary = self.summary()
        self.assertEqual([row["text"] for row in sheets["Answer"] if row["what"] in ("Scenario", "Answer")],
                         [summary["name"], *summary["answer"]])
        self.assertCountEqual([(row["case"], row["kpi"]) for row in sheets["KPIs"]],
                              [(index, kpi) for index, case in enumerate(summary["cases"]) for kpi in case["kpis"]])
        for row in sheets["KPIs"]:
            case = summary["cases"][row["case"]]
            self.assertEqual(row["variant"], case["variant"])
            for part, value in case["kpis"][row["kpi"]].items():
                self.assert_same(row[part], value)
            self.assert_same(row["difference"], case.get("versus_baseline", {}).get(row["kpi"], {}).get("mean"))

    def test_its_figures_equal_the_summary_and_the_runs_and_its_text_stays_text(self):
        self.make()
        sheets = self.sheets()
        self.assertEqual(list(sheets), ["Answer", "KPIs", "Costs", "Rules", "Causes", "Runs", "Series", "Scenario"])
        self.assert_equals_the_summary(sheets)
        self.assertEqual({row["unit"] for row in sheets["KPIs"] if row["kpi"] == "cost"}, {"EUR"})
        for row, run in zip(sheets["Runs"], self.rows("results/runs.csv"), strict=True):
            for name in run.keys() - {"variant"}:
                self.assert_same(row[name], float(run[name]))
        self.assertEqual([(len(sheets["Series"]), sum(row["launched"] for row in sheets["Series"]))],
                         self.query("SELECT count(*), sum(launched) FROM series"))
        self.assertEqual([(row["key"], row["value"]) for row in sheets["Scenario"] if row["case"] == 2],
                         [("disruptions.0.rate", 0.1)])
        self.assert_same(sheets["Costs"][4]["mean"], self.summary()["cases"][0]["costs"]["per_year"]["mean"])

    def test_libreoffice_reads_the_same(self):
        self.make()
        self.call("soffice", f"-env:UserInstallation={(self.folder / 'office').as_uri()}", "--headless",
                  "--convert-to", "xlsx", "--outdir", "saved", "results/report.xlsx")
        self.assert_equals_the_summary(self.sheets("saved/report.xlsx"))

    def test_a_folder_of_release_1_0_gets_one_without_what_it_lacks(self):
        shutil.copytree(ROOT / "tests/cli/format-1/results", self.folder / "results")
        self.takt("report", "results", "--xlsx")
        sheets = self.sheets()
        self.assert_equals_the_summary(sheets)
        self.assertNotIn("Costs", sheets)

    def test_new_results_leave_no_stale_workbook(self):
        self.make()
        self.takt("run", "tandem.yaml", "--force")
        self.assertFalse((self.folder / "results/report.xlsx").exists())

    def test_a_workbook_that_cannot_be_written_is_an_error_and_leaves_no_draft(self):
        self.takt("run", "tandem.yaml")
        (self.folder / "results/report.xlsx/inside").mkdir(parents=True)
        self.assertIn("cannot write results/report.xlsx", self.takt("report", "results", "--xlsx", status=1).stderr)
        self.assertEqual(list(self.folder.glob("results/*draft")), [])
