"""The solvers, without a plant: a day's plan, one resequencing problem, and the study."""
import csv
import json
import os
import tempfile
import time as clock
from collections.abc import Callable, Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

from . import _core, _program
from ._core import Body, Error, Problem
from ._results import Table, table_of
from ._source import Document, FilePath, Writer, caution


def resequence(problem: Document, *, solver: str = "hybrid", pareto: bool = False, time: float | str | None = None,
               seed: int = 1, iterations: int = 100) -> dict[str, Any]:
    """The answer of `takt resequence --json`, with its `order`, `violations` and `displacement`.

    `time` is in seconds, or a text such as "1min". With `pareto`, the answer's `front` lists every best trade.
    """
    return dict(json.loads(_core.resequence(Writer().plain_source(problem), solver, pareto, seed, iterations, time)))


def plan(orders: Document, out: FilePath | None = None, *, set: Mapping[str, Any] | None = None,
         **flags: object) -> dict[str, Any]:
    """The answer of `takt plan --json`: the counts, and under `days` each day's `order`.

    `orders` is an order book or a scenario, and `out` a CSV file or workbook for the plan. The other keywords are the
    command's flags, as in ratio={"sunroof": "1/3"}, batch_limit=10, time="5s" or as_given=True.
    """
    # The command's many flags are all there is to this function, so it calls the program and does not read them again.
    source = Writer().plain_source(orders, set)
    with tempfile.TemporaryDirectory(prefix="takt-") as scratch:
        if isinstance(orders, Mapping):
            orders = Path(scratch, "scenario.yaml")
            orders.write_bytes(_core.scenario_yaml(source))
            source.set.clear()
        words = _program.flags_of({"out": out, "set": source.set, **flags, "json": True})
        printed, warnings = _program.call("plan", *words, "--", os.fspath(orders))
    caution(warnings)
    return dict(json.loads(printed))


def study(orders: FilePath | Sequence[FilePath], out: FilePath = "study", *,
          own: Mapping[str, Callable[[Problem], Iterable[Body | int]]] | None = None, **flags: object) -> Table:
    """`takt study`, with its flags as keywords. Returns the rows of study.csv.

    `own` has solvers of your own by name. Each is given every Problem in turn, and returns its cars in a new order.
    """
    paths: Sequence[FilePath] = [orders] if isinstance(orders, (str, os.PathLike)) else orders
    books = ["--", *(os.fspath(path) for path in paths)]
    if isinstance(solvers := flags.get("solvers"), (list, tuple)):
        flags["solvers"] = ",".join(solvers)
    if own and Path(out, "summary.json").exists() and not flags.get("force"):  # before the hours that they may take
        raise Error(f"{os.fspath(out)} holds earlier results. Add force=True to replace them, or choose another `out`")
    with tempfile.TemporaryDirectory(prefix="takt-") as scratch:
        if own:
            _program.call("study", *_program.flags_of({**flags, "export": Path(scratch, "problems")}), *books)
            problems = {file.stem: build_problem(file) for file in sorted(Path(scratch, "problems").iterdir())}
            flags["answers"] = Path(scratch, "answers.json")
            Path(scratch, "answers.json").write_text(json.dumps({
                name: {key: answer_of(solver, problem) for key, problem in problems.items()}
                for name, solver in own.items()}))
        caution(_program.call("study", *_program.flags_of({"out": out, **flags}), *books)[1])
    with open(Path(out, "study.csv"), encoding="utf-8-sig", newline="") as file:
        return table_of([{column: cell if column in ("problem", "solver") else json.loads(cell)
                          for column, cell in row.items()} for row in csv.DictReader(file)])


def answer_of(solver: Callable[[Problem], Iterable[Body | int]], problem: Problem) -> dict[str, Any]:
    started = clock.process_time()
    order = list(solver(problem))
    seconds = clock.process_time() - started
    problem.score(order)  # refuses what is no order of its cars
    return {"order": [str(body.planned if isinstance(body, Body) else body) for body in order], "seconds": seconds}


def build_problem(problem: Document) -> Problem:
    return _core.read_problem(_core.problem_yaml(Writer().plain_source(problem)), 0, None)


def unpickle_problem(document: str, highest_planned: int, ids: list[str]) -> Problem:
    return _core.read_problem(document, highest_planned, ids)


def document_of(problem: Problem) -> str:
    """Of a launch's problem. A car is named by its place, as order books repeat and an id may come twice."""
    cars = [{"id": place, "planned": car.planned, "options": sorted(car.options), "colour": car.colour or None,
             "earliest": earliest, "behind": behind if behind >= 0 else None}
            for place, (car, earliest, behind) in enumerate(zip(problem.cars, problem.earliest, problem.behind))]
    options = {name: {"ratio": f"{most}/{window}"} for name, (most, window) in problem.rules.items()}
    return json.dumps({"options": options, "first_position": problem.first_position, "cars": cars,
                       "launched": [sorted(car) for car in problem.launched],
                       "following": [sorted(car) for car in problem.following]}, ensure_ascii=False)
