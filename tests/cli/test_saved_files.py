"""Orders, logs and scenarios give the same run however they were saved."""
import csv
import io
from datetime import datetime

from harness import EXAMPLES, TaktTest

OPTIONS = ("sunroof", "hybrid", "tow_bar")


def example(name):
    with open(EXAMPLES / name, encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def table(rows, **dialect):
    text = io.StringIO()
    writer = csv.DictWriter(text, rows[0], **dialect)
    writer.writeheader()
    writer.writerows(rows)
    return text.getvalue()


def respelt(row, marks, date):
    """The row with other words for no and yes, and another format for its dates."""
    changes = {key: marks[int(row[key])] for key in OPTIONS if key in row}
    changes |= {key: datetime.fromisoformat(row[key]).strftime(date) for key in ("day", "from", "until") if key in row}
    return row | changes


def clean(rows):
    return table(rows).encode()


def german_excel(rows):
    rows = [respelt(row, ("FALSCH", "WAHR"), "%d.%m.%Y %H:%M") | {"Händler": "Müller; Köln"} for row in rows]
    return ("Aufträge, KW 10;;\r\n;;\r\n" + table(rows, delimiter=";") + ";;\r\n").encode("cp1252")


def unicode_text(rows):
    rows = [respelt(row, ("", "x"), "%b %d, %Y %I:%M %p") for row in rows]
    rows = [{f" {key.upper().replace('COLOUR', 'COLOR')}\u00a0": cell for key, cell in row.items()} for row in rows]
    return table(rows, delimiter="\t").encode("utf-16")


def pandas(rows):
    rows = [{"": index} | respelt(row, ("0.0", "1.0"), "%Y-%m-%d %H:%M:%S") for index, row in enumerate(rows)]
    return table(rows, quoting=csv.QUOTE_ALL).encode("utf-8-sig")


class SavedFilesTest(TaktTest):
    def setUp(self):
        super().setUp()
        self.scenario = (EXAMPLES / "own-log.yaml").read_text(encoding="utf-8")
        self.orders, self.log = example("orders.csv"), example("missing-parts.csv")

    def traced_cars(self, save=clean, encoding="utf-8"):
        (self.folder / "scenario.yaml").write_bytes(self.scenario.encode(encoding))
        (self.folder / "orders.csv").write_bytes(save(self.orders))
        (self.folder / "missing-parts.csv").write_bytes(save(self.log))
        self.stderr = self.takt("run", "scenario.yaml", "--compare", "policy.kind=continue,greedy", "--trace",
                                "--set", "orders.plan=as-given", "--out", "out", "--force").stderr
        return self.rows("out/trace/cars.csv") + self.rows("out/trace/blocks.csv")

    def test_every_way_of_saving_gives_the_same_trace(self):
        expected = self.traced_cars()
        self.assertIn("004131", [block["id"] for block in self.rows("out/trace/blocks.csv")])
        for save, encoding in ((german_excel, "cp1252"), (unicode_text, "utf-16"), (pandas, "utf-8-sig")):
            with self.subTest(save.__name__):
                self.assertEqual(self.traced_cars(save, encoding), expected)

    def test_a_pasted_scenario_and_a_log_in_capitals_give_the_same_trace(self):
        expected = self.traced_cars()
        self.scenario = self.scenario.replace(" ", "\u00a0")
        self.log = [row | {"option": row["option"].upper()} for row in self.log]
        self.assertEqual(self.traced_cars(), expected)

    def test_an_unused_column_is_named_once_for_each_file(self):
        self.traced_cars(german_excel)
        self.assertEqual(self.stderr.count("`Händler`"), 2)

    def test_an_id_that_looks_like_a_formula_is_guarded_and_read_back(self):
        self.write("orders.csv", 'id,sunroof\n=1+1,1\n"@a,b",0\n')
        self.takt("plan", "orders.csv", "--ratio", "sunroof=1/2", "--as-given", "--out", "once.csv")
        self.takt("plan", "once.csv", "--ratio", "sunroof=1/2", "--as-given", "--out", "twice.csv")
        self.assertEqual([car["id"] for car in self.rows("once.csv")], ["'=1+1", "'@a,b"])
        self.assertEqual(self.rows("twice.csv"), self.rows("once.csv"))
