"""Reads a results folder, whether Python or the command line wrote it."""
import csv
import html
import importlib
import json
import math
import sqlite3
from collections.abc import Mapping, Sequence
from contextlib import closing
from pathlib import Path
from typing import Any, TypeAlias

from ._core import Error, built_in_kpis, interval
from ._source import FilePath

Table: TypeAlias = Any
"""A pandas DataFrame, or without pandas a list with a dict for each row."""

TRACES = ("cars", "blocks", "decisions", "moves", "deliveries")
TEXT_COLUMNS = {"id", "options", "colour", "cause", "why", "buffer", "move"}  # of the traces


def table_of(rows: list[dict[str, Any]], columns: Sequence[str] | None = None) -> Table:
    try:
        pandas = importlib.import_module("pandas")
    except ImportError:
        return rows
    return pandas.DataFrame(rows, columns=columns)


def distinct(names: Sequence[str]) -> list[str]:
    made: list[str] = []
    for name in names:
        spare = (f"{name}:{count}" for count in range(1, 2 * len(names)))
        made.append(name if name not in made else next(each for each in spare if each not in {*names, *made}))
    return made


def number_in(cell: str) -> float | None:
    return None if cell == "" else int(cell) if cell.lstrip("-").isdigit() else float(cell)


class Results:
    """A finished results folder, as docs/reference/results.md describes it. A notebook shows its report.

    folder   where it is
    summary  all of summary.json
    """

    def __init__(self, folder: FilePath) -> None:
        self.folder = Path(folder).absolute()
        try:
            self.summary: dict[str, Any] = json.loads((self.folder / "summary.json").read_bytes())
        except (OSError, ValueError) as error:
            raise Error(f"{self.folder} holds no finished results: {error}") from None
        if not isinstance(self.summary, dict) or "cases" not in self.summary:
            raise Error(f"{self.folder} holds no results of `takt run`, `tune` or `score`")
        if self.summary.get("format") != 1:
            raise Error(f"{self.folder} was written by a later takt. Install that one to read it")

    @property
    def answer(self) -> str:
        """What was found, in sentences."""
        return "\n".join(self.summary["answer"])

    @property
    def warnings(self) -> list[str]:
        """What may make the answer mislead, in sentences."""
        return list(self.summary["warnings"])

    @property
    def findings(self) -> list[dict[str, Any]]:
        """The answer and then the warnings, each with its `kind`, `cases`, `figures` and `text`. Results that release
        1.1 or earlier stored have none."""
        return list(self.summary.get("findings", ()))

    @property
    def report(self) -> Path:
        """The path of report.html."""
        return self.folder / "report.html"

    @property
    def best(self) -> dict[str, Any]:
        """After tune(): the winner's values by key. summary["tune"]["feasible"] says whether they were confirmed."""
        if "tune" not in self.summary:
            raise Error("only the results of tune() have a best value for each key")
        return dict(self.summary["tune"]["best"])

    @property
    def means(self) -> Table:
        """A row for each case: its variant, its swept keys, its replications and the mean of every KPI."""
        return table_of([{**self._heading(index), "replications": case["replications"],
                          **{name: kpi["mean"] for name, kpi in case["kpis"].items()}}
                         for index, case in enumerate(self.summary["cases"])])

    def intervals(self, kpi: str, baseline: str | int | None = None, level: float = 0.95) -> Table:
        """A row for each case: the KPI's `mean` with the `low` and `high` end of its interval, the same for the
        paired `difference` from the baseline, and whether that is `real`: more than noise, given how many are compared.

        `baseline` is a case's number, or a variant's name, which stands for its case at the same swept values.
        """
        if not 0 < level < 1:
            raise Error(f"`level` cannot be {level}. Write it like 0.99")
        rows = []
        for index, case in enumerate(self.summary["cases"]):
            if kpi not in case["kpis"]:
                raise Error(f"there is no KPI `{kpi}`. Use one of {', '.join(case['kpis'])}")
            difference: Mapping[str, float] = case.get("versus_baseline", {}).get(kpi, {})
            rows.append({**self._heading(index), **case["kpis"][kpi], "difference": difference.get("mean"),
                         "difference_low": difference.get("low"), "difference_high": difference.get("high"),
                         "real": kpi in case.get("real_differences", ())})
        if baseline is not None or level != 0.95:
            self._estimate_again(rows, kpi, self._baselines(baseline), level)
        return table_of(rows)

    @property
    def decision_times(self) -> Table:
        """A row for each run under a Python policy or a resequencer: its `decisions`, the `seconds` of wall time that
        they took, and the `longest_seconds`. Unlike all else, these differ from one time to the next."""
        return self.query("SELECT run, case_id AS `case`, variant, replication, decisions, seconds, longest_seconds "
                          "FROM decision_times JOIN runs USING (run) JOIN cases USING (case_id) ORDER BY run")

    @property
    def runs(self) -> Table:
        """A row for each run, with the columns of runs.csv."""
        self._check_unchanged()
        kpis = self.summary["cases"][0]["kpis"]
        return table_of([{"run": int(row["run"]), **self._heading(int(row["case"])),
                          "replication": int(row["replication"]),
                          **{name: float(row[name]) if row[name] else None for name in kpis}}
                         for row in self._csv("runs.csv")[1]])

    @property
    def series(self) -> Table:
        """A row for each period of each run, the warm-up included."""
        return self.query("SELECT case_id AS `case`, variant, replication, from_s, until_s, working_s, series.* "
                          "FROM runs JOIN cases USING (case_id) "
                          "JOIN periods USING (case_id) JOIN series USING (run, period) ORDER BY run, period")

    def trace(self, name: str = "cars") -> Table:
        """After trace=True: the table `cars`, `blocks`, `decisions`, `moves` or `deliveries`."""
        if name not in TRACES:
            raise Error(f"there is no trace `{name}`. Use one of {', '.join(TRACES)}")
        if not (self.folder / "trace").is_dir():
            raise Error("these results have no traces. Run with trace=True")
        self._check_unchanged()
        columns, rows = self._csv(f"trace/{name}.csv")
        return table_of([{column: cell if column in TEXT_COLUMNS else number_in(cell) for column, cell in row.items()}
                         for row in rows], columns)

    def query(self, sql: str, parameters: Sequence[object] = ()) -> Table:
        """The answer of results.db to a SELECT. A second column `a` is called `a:1`, a third `a:2`."""
        self._check_unchanged()
        try:
            with closing(sqlite3.connect((self.folder / "results.db").as_uri() + "?mode=ro", uri=True)) as database:
                rows = database.execute(sql, parameters)
                columns = distinct([column[0] for column in rows.description or ()])
                return table_of([dict(zip(columns, row)) for row in rows], columns)
        except sqlite3.Error as error:
            raise Error(f"{self.folder / 'results.db'}: {error}") from None

    def __str__(self) -> str:
        return self.answer

    def __repr__(self) -> str:
        return f"takt.load({str(self.folder)!r})"

    def _repr_html_(self) -> str:
        """In a frame of its own, so that the report's styles and scripts leave the notebook alone."""
        page = html.escape(self.report.read_text(encoding="utf-8"))
        return (f'<iframe title="takt report" sandbox="allow-scripts allow-downloads" srcdoc="{page}" '
                'style="width: 100%; height: 80vh; border: 0"></iframe>')

    def _baselines(self, given: str | int | None) -> list[int]:
        cases = self.summary["cases"]
        if given is None:
            return [case.get("baseline", 0) for case in cases]
        if not isinstance(given, str) and given in range(len(cases)):
            return [given] * len(cases)
        named = {json.dumps(case["factors"]): index for index, case in enumerate(cases) if case["variant"] == given}
        if any(json.dumps(case["factors"]) not in named for case in cases):
            variants = ", ".join(dict.fromkeys(case["variant"] for case in cases))
            raise Error(f"the baseline cannot be {given!r}. Use 0 to {len(cases) - 1}, or one of {variants}")
        return [named[json.dumps(case["factors"])] for case in cases]

    def _estimate_again(self, rows: list[dict[str, Any]], kpi: str, baselines: list[int], level: float) -> None:
        self._check_unchanged()
        cases = self.summary["cases"]
        runs: list[dict[str, dict[str, float]]] = [{} for _ in cases]  # by replication
        for run in self._csv("runs.csv")[1]:
            if run[kpi]:
                values = {name: float(run[name] or "nan") for name in cases[0]["kpis"]}
                runs[int(run["case"])][run["replication"]] = values
        compared = sum(index != baseline for index, baseline in enumerate(baselines))

        def ends(mean: float, half: float) -> list[float | None]:
            return [None if math.isnan(end) else end for end in (mean, mean - half, mean + half)]

        for index, (row, baseline) in enumerate(zip(rows, baselines)):
            ours, theirs = runs[index], runs[baseline]
            row["mean"], row["low"], row["high"] = ends(*interval(kpi, list(ours.values()), None, level))
            # Totals of unlike working times can be compared only where takt itself has done so.
            comparable = index != baseline and (
                not built_in_kpis().get(kpi) or cases[index].get("working_s") == cases[baseline].get("working_s")
                or baseline == cases[index]["baseline"] and row["difference"] is not None)
            paired = [replication for replication in ours if comparable and replication in theirs]
            pairs = [ours[each] for each in paired], [theirs[each] for each in paired]
            row["difference"], row["difference_low"], row["difference_high"] = ends(*interval(kpi, *pairs, level))
            mean, half = interval(kpi, *pairs, 1 - (1 - level) / max(1, compared))
            row["real"] = abs(mean) > half + 1e-12 * abs(row["mean"] or 0)

    def _heading(self, index: int) -> dict[str, Any]:
        case = self.summary["cases"][index]
        return {"case": index, "variant": case["variant"], **case["factors"]}

    def _check_unchanged(self) -> None:
        """Other runs must not be shown under the names of these cases."""
        if Results(self.folder).summary != self.summary:
            raise Error(f"the results in {self.folder} have been replaced. takt.load() reads the new ones")

    def _csv(self, name: str) -> tuple[Sequence[str], list[dict[str, str]]]:
        try:
            with open(self.folder / name, encoding="utf-8-sig", newline="") as file:
                rows = csv.DictReader(file)
                return rows.fieldnames or (), list(rows)
        except OSError as error:
            raise Error(f"cannot read {self.folder / name}: {error.strerror}") from None


def load(folder: FilePath) -> Results:
    """Opens the folder that run(), tune() or score() filled, or the commands of those names."""
    return Results(folder)
