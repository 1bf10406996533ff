"""One case of a scenario, run one replication at a time."""
import os
from collections.abc import Mapping
from typing import Any, SupportsIndex

from . import _core
from ._code import Code, Kpis, checked_kpis
from ._core import Error
from ._policies import Policy, methods_of
from ._source import Document, Writer, caution


class Prepared:
    """A scenario that has been read and planned. A copy shares that, and another process reads its files again."""

    def __init__(self, scenario: Document, set: Mapping[str, Any] | None, kpis: Kpis | None = None) -> None:
        writer = Writer()
        source = writer.plain_source(scenario, set, simulated=True)
        self._own = writer.code
        self._own.kpis = checked_kpis(kpis)
        self._source = source
        warnings, self._inputs = self._read()
        self._source = source._replace(path=source.path and os.path.abspath(source.path))
        caution(warnings, depth=2)

    def _read(self) -> tuple[list[str], list[str]]:
        self.setup, warnings, inputs = _core.set_up(
            self._source, list(self._own.kpis), lambda scenario: self._own.of_run(scenario, copied=True, pilot=True))
        return warnings, inputs

    def code(self, copied: bool = False) -> Code:
        if not self._own.functions:
            return None, None, {}, self._own.kpis
        return self._own.of_run(self.setup.scenario(), copied)

    def __deepcopy__(self, memo: object) -> "Prepared":
        return self

    def __getstate__(self) -> dict[str, Any]:
        return {**vars(self), "setup": self.setup.scenario()}

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state)
        if self._read()[1] != self._inputs or self.setup.scenario() != state["setup"]:
            raise Error("the scenario or one of its files has changed since this was made. Undo the change")


class Simulation:
    """A scenario that is read and planned once. Its `compare`, `sweep` and `tune` play no part.

    `set` replaces dotted keys, as in {"disruptions.0.rate": "5%"}, and `kpis` is as for takt.run(). Several threads
    may call run() at once. It can be copied and pickled.
    """

    def __init__(self, scenario: Document, set: Mapping[str, Any] | None = None, kpis: Kpis | None = None) -> None:
        self._prepared = Prepared(scenario, set, kpis)

    @property
    def rules(self) -> dict[str, tuple[int, int]]:
        """Each option's ratio rule: (1, 3) allows one car in any three in a row."""
        return self._prepared.setup.rules()

    def run(self, replication: int = 1, policy: Policy | None = None) -> dict[str, float]:
        """The KPIs of that replication as in runs.csv, under `policy` or else under the scenario's own.

        The policy runs in this process and is not copied, so it can collect what it sees.
        """
        if not isinstance(replication, SupportsIndex):
            raise Error(f"a replication is a whole number, and not {replication!r}. Write it like run(1, policy)")
        methods = None if policy is None else methods_of(policy)
        return self._prepared.setup.run(replication, (methods, *self._prepared.code()[1:]))
