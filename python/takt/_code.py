"""A caller's own code in a run: policies, disruptions and KPIs."""
import copy
import json
import numbers
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from random import Random
from typing import Any, TypeAlias

from . import _release_1_1
from ._core import Car, Error, built_in_kpis
from ._identity import keys_of, with_parameters
from ._policies import Methods, methods_of

Kpis: TypeAlias = Mapping[str, Callable[[list[Car]], float]]
"""KPIs by name. Each is given the cars that were launched in the counted time, in the order of their launches."""

Row: TypeAlias = tuple[float, float | None, str, str | None, int | None]
Code: TypeAlias = tuple[Methods | None, Methods | None, dict[int, Callable[[int], list[Row]]], Kpis]

SHOPS = ("body", "paint", "assembly")
COLUMNS = ("run", "case", "case_id", "variant", "replication", "replications", "wall_seconds", "rowid", "cost_per_car",
           "cost_per_year")
LATEST = 1e11  # seconds


@dataclass
class OwnCode:
    """The functions that a scenario names by their numbers, and the KPIs."""
    functions: list[Any] = field(default_factory=list)
    kpis: Kpis = field(default_factory=dict)
    as_in_1_1: bool = False

    def add(self, function: Any) -> dict[str, Any]:
        self.functions.append(function)
        return (_release_1_1.keys_of if self.as_in_1_1 else keys_of)(function, len(self.functions))

    def of_run(self, scenario: str, copied: bool = False, pilot: bool = False) -> Code:
        """What the bindings need for one run of a checked scenario."""
        def find(keys: Mapping[str, Any], key: str) -> Any:
            if not 1 <= keys.get("number", 0) <= len(self.functions):
                raise Error(f"`{key}.kind: python` names no function. Give the function itself")
            function = with_parameters(self.functions[keys["number"] - 1], keys.get("parameters", {}))
            return copy.deepcopy(function) if copied else function

        checked = json.loads(scenario)
        policy, paint = (methods_of(find(checked[key], key)) if checked[key]["kind"] == "python" else None
                         for key in ("policy", "paint_policy"))
        draws = {index: drawing(find(keys, f"disruptions.{index}"))
                 for index, keys in enumerate(checked["disruptions"]) if keys["kind"] == "python"}
        return policy, paint, draws, {} if pilot else self.kpis


def checked_kpis(kpis: Kpis | None) -> Kpis:
    if not isinstance(kpis, Mapping | None) or not all(map(callable, (kpis or {}).values())):
        raise Error(f"`kpis` must be a dict of functions, and is {kpis!r}")
    taken = {*built_in_kpis(), *COLUMNS}
    for name in kpis or ():
        if not isinstance(name, str) or not re.fullmatch(r"[A-Za-z]\w{0,59}", name, re.ASCII):
            raise Error(f"a KPI cannot be called {name!r}. Use a letter, and then letters, digits and _")
        if name.lower() in taken:
            raise Error(f"the results already have a column `{name.lower()}`. Give your KPI another name")
        taken.add(name.lower())
    return dict(kpis or {})


def drawing(rows: Callable[[Random], Any]) -> Callable[[int], list[Row]]:
    def draw(seed: int) -> list[Row]:
        drawn = rows(Random(seed))
        if not hasattr(drawn, "__iter__") or isinstance(drawn, (Mapping, str)):
            raise Error(f"`rows` gave {drawn!r}. Return a list with a dict for each row")
        return [checked_row(row) for row in (drawn.to_dict("records") if hasattr(drawn, "columns") else drawn)]
    return draw


def checked_row(row: Any) -> Row:
    def refuse(fix: str) -> Error:
        return Error(f"`rows` gave the row {row!r}. {fix}")

    given = {key: value for key, value in row.items() if value is not None} if isinstance(row, Mapping) else {}
    if given.keys() - {"until"} not in ({"from", "id"}, {"from", "option"}, {"from", "shop"}) or "until" not in row:
        raise refuse("Give a dict with `from`, `until`, and one of `id`, `option` and `shop`")
    times = [given[key] for key in ("from", "until") if key in given]
    if not all(isinstance(time, numbers.Real) and 0 <= float(time) <= LATEST for time in times) or times[0] > times[-1]:
        raise refuse("Times are seconds from 0, and `until` is not before `from`; None leaves it open")
    if given.get("shop", "body") not in SHOPS:
        raise refuse(f"A shop is one of {', '.join(SHOPS)}")
    return (float(times[0]), float(times[1]) if "until" in given else None, str(given.get("id", "")),
            str(given["option"]) if "option" in given else None,
            SHOPS.index(given["shop"]) if "shop" in given else None)
