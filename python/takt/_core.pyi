from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from random import Random
from typing import final

from ._code import Code
from ._policies import Policy
from ._source import Document, Source

version: str


class Error(RuntimeError):
    """What takt refuses or cannot do, with one mistake a line."""


class Body:
    """A car before its launch, as a named tuple. With `orders.swap` it stands for an order."""

    @property
    def planned(self) -> int:
        """Its position in the plan, from 1. Order books repeat, so this and not `id` tells the cars of a run apart."""

    @property
    def id(self) -> str:
        """As in the order book."""

    @property
    def options(self) -> frozenset[str]:
        """The names of those that it carries."""

    @property
    def colour(self) -> str:
        """Empty if the orders have no colours."""


@final
class BankBody(Body):
    """A body in a mix bank. It equals the Body with the same fields."""

    @property
    def blocked(self) -> bool:
        """Whether it waits for a part."""


@final
class Car(Body):
    """A launched car, as a KPI of your own is shown it. Times are seconds from time zero."""

    @property
    def position(self) -> int:
        """Its place among the launches, from 1."""

    @property
    def started(self) -> float:
        """When its body entered the body shop."""

    @property
    def launched(self) -> float:
        """When it entered assembly."""

    @property
    def completed(self) -> float | None:
        """When it left assembly; None if the horizon came first."""

    @property
    def blocked_wait(self) -> float:
        """How long it stood blocked in the buffer before assembly."""


@final
class KnownBlock(Body):
    """A body whose block is in force or has been announced. The times count launches from now."""

    @property
    def starts_in(self) -> int:
        """0 when the car cannot be launched before it."""

    @property
    def ends_in(self) -> int | None:
        """Known only with `eta`."""

    @property
    def doubt(self) -> int:
        """The standard deviation of `ends_in`, with `eta.error`."""


@final
class Stock:
    """What the plant knows of one part, as a named tuple."""

    @property
    def on_hand(self) -> int:
        """The pieces at the line."""

    @property
    def on_the_way(self) -> int:
        """Called off, and not yet here."""

    @property
    def next_truck_in(self) -> int | None:
        """The launches until the next truck whose time is known."""


@final
class Problem:
    """In which order should `cars` fill the positions from `first_position` on? It may be kept and pickled.

    Problem(document) builds one from a file or a dict, as `takt resequence` reads it.
    """

    def __new__(cls, problem: Document) -> Problem: ...

    @property
    def alpha(self) -> float:
        """The weight of violations; displacement has the rest."""

    def objective(self, order: Iterable[Body | int]) -> float:
        """What the study judges an order by. The problem must have `bounds`, as the study's have."""

    @property
    def first_position(self) -> int:
        """The position that the first car of an order fills."""

    @property
    def rules(self) -> dict[str, tuple[int, int]]:
        """Each option's ratio rule: (1, 3) allows one car in any three in a row."""

    @property
    def cars(self) -> list[Body]:
        """In the order of carrying on."""

    @property
    def earliest(self) -> list[int]:
        """For each car, how many of the others must go before it."""

    @property
    def behind(self) -> list[int]:
        """For each car, the index of the one ahead of it in its lane, or -1."""

    @property
    def launched(self) -> list[frozenset[str]]:
        """The options of the cars on the line that the rules still see, the latest last."""

    @property
    def following(self) -> list[frozenset[str]]:
        """The options of the fixed cars after the window."""

    def continue_order(self) -> list[Body]:
        """At each position, the deliverable car that was planned first."""

    def solve(self, solver: str = "hybrid", *, alpha: float | None = None, seed: int = 1, iterations: int = 100,
              time: float | str | None = None) -> list[Body]:
        """The order found by a solver of `takt resequence`. With a `time`, a run no longer repeats exactly."""

    def priced_order(self, *, price: float | None = None, turn_price: float | None = None, max_delay: int | None = None,
                     width: int | None = None, frozen: Iterable[Body | int] = (), acted_on: int = ...) -> list[Body]:
        """The order found by the search of `rolling`, with its settings and defaults. It begins with `frozen`.

        A policy that will plan again after `acted_on` launches can say so, and the search spends less on the rest.
        """

    def deliverable(self, order: Iterable[Body | int]) -> bool:
        """Whether the buffer can give its cars in this order."""

    def score(self, order: Iterable[Body | int]) -> tuple[int, int]:
        """The violations and the displacement of its cars in this order."""


@final
class Bank:
    """The mix bank before assembly, until the policy has answered. Lanes count from 0."""

    @property
    def has_return_lane(self) -> bool:
        """Whether a lane's head can be sent round."""

    @property
    def random(self) -> Random:
        """The same as Launch.random."""

    def lanes(self) -> list[list[BankBody]]:
        """In each, the head is the first."""

    def room(self, lane: int) -> int:
        """The free places in that lane."""

    def returning(self) -> list[BankBody]:
        """Those in the return lane, the next to be back first."""

    def known_blocks(self) -> list[KnownBlock]:
        """The same as Launch.known_blocks()."""

    def usual_lane(self, intended: Iterable[Body | int] = ()) -> int:
        """takt's own choice for the body that is entering, if the `intended` are to be launched next in that order."""

    def usual_return(self, intended: Iterable[Body | int] = ()) -> int | None:
        """takt's own choice of a lane whose head is to go round."""

    def realise(self, intended: Iterable[Body | int], price: float | None = None) -> list[Body]:
        """The next launches that the bank can really deliver while it is steered towards `intended`.

        They leave that order by up to `price` positions to save a violation; by default that is `rolling`'s price.
        """


@final
class Fork:
    """One possible future of the plant, up to the horizon. It may be kept after the launch that it came from."""

    @property
    def next_launch(self) -> Launch | None:
        """The choice at which it waits, or None at the horizon."""

    def launch(self, body: Body | int) -> bool:
        """Chooses a free body. False if it turns out to be blocked; run() then also fills that position."""

    def run(self, launches: int | None = None,
            policy: Policy | str | Mapping[str, object] | None = None) -> dict[str, float]:
        """Makes so many more launches, by default all, and gives takt's KPIs since the fork.

        `policy` is a Python policy, a kind such as "greedy", or the keys under `policy`. By default it is the
        scenario's, or `continue` where that is a Python one. It starts with nothing remembered.
        """


@final
class Launch:
    """What the plant knows as assembly is about to launch a car. It lasts until the policy has answered.

    A body is free when it can leave the buffer and is not blocked. At least one is.
    """

    @property
    def position(self) -> int:
        """The position to be filled, from 1."""

    @property
    def time(self) -> float:
        """The plant's clock, in seconds from time zero."""

    def fork(self, seed: int = 1) -> Fork:
        """A copy of the plant as it is known now. All else is drawn anew, and equally for equal seeds."""

    @property
    def highest_planned(self) -> int:
        """The highest planned position launched so far. A body planned before it has lost its turn."""

    @property
    def after_event(self) -> bool:
        """Whether there was a block, a release or a late body's arrival since the policy last chose."""

    @property
    def rules(self) -> dict[str, tuple[int, int]]:
        """Each option's ratio rule: (1, 3) allows one car in any three in a row."""

    @property
    def random(self) -> Random:
        """The run's own random numbers, which follow from the seed and the replication."""

    @property
    def bank(self) -> Bank | None:
        """None unless the buffer before assembly is a mix bank."""

    def first_free(self) -> Body:
        """The free body that was planned first."""

    def free_bodies(self, most: int = ...) -> list[Body]:
        """In planned order; by default all of them."""

    def body(self, planned: int) -> Body:
        """The car at that position of the plan, wherever it is now."""

    def is_free(self, body: Body | int) -> bool:
        """Whether it could be launched now."""

    def added_violations(self, body: Body | int | Iterable[str]) -> int:
        """What launching this body now would add, or a car with the options of these names."""

    def known_blocks(self) -> list[KnownBlock]:
        """Of the cars in the plant, in planned order."""

    def stock(self) -> dict[str, Stock]:
        """Of each part that has one."""

    def parts_of(self, body: Body | int) -> frozenset[str]:
        """The names of the parts that its launch takes."""

    def problem(self, window: int, following: int = 0) -> Problem:
        """The unblocked overdue bodies and the next `window`, waiting or on their way, and `following` fixed ones."""

    def record(self, problem: Problem, order: Iterable[Body | int]) -> None:
        """Counts a resequencing call for the KPIs, and enters it in the trace."""


# The rest serves the package's own modules.

@final
class Setup:
    def run(self, replication: int, code: Code, /) -> dict[str, float]: ...
    def scenario(self) -> str: ...
    def rules(self) -> dict[str, tuple[int, int]]: ...


@final
class Episode:
    def is_over(self) -> bool: ...
    def random(self) -> Random: ...
    def free_bodies(self) -> int: ...
    def launch(self) -> Launch: ...
    def step(self, choice: int, /) -> float | None: ...
    def observe(self, array: object, /) -> None: ...
    def kpis(self) -> dict[str, float]: ...


_MakeRuns = Callable[[Sequence[tuple[str, bool]], Callable[[int, Code], object]], Iterator[tuple[int, object] | None]]
_Runs = Sequence[Mapping[str, float]]


def set_up(source: Source, kpis: list[str], code_of: Callable[[str], Code],
           /) -> tuple[Setup, list[str], list[str]]: ...


def built_in_kpis() -> dict[str, bool]: ...
def interval(kpi: str, runs: _Runs, others: _Runs | None, level: float, /) -> tuple[float, float]: ...
def problem_yaml(source: Source, /) -> str: ...
def read_problem(document: str, highest_planned: int, ids: list[str] | None, /) -> Problem: ...
def begin_episode(setup: Setup, replication: int, window: int, code: Code, /) -> Episode: ...
def end_with_parent() -> None: ...
def scenario_yaml(source: Source, /) -> bytes: ...


def resequence(source: Source, solver: str, pareto: bool, seed: int, iterations: int, time: float | str | None,
               /) -> str: ...


def run(source: Source, out: bytes, force: bool, resume: bool, trace: bool, jobs: int, command: bytes,
        make_runs: _MakeRuns, kpis: list[tuple[str, str]], /) -> None: ...


def forecast(source: Source, out: bytes, force: bool, resume: bool, trace: bool, jobs: int, command: bytes,
             make_runs: _MakeRuns, kpis: list[tuple[str, str]], /) -> None: ...


def tune(source: Source, out: bytes, force: bool, resume: bool, trace: bool, jobs: int, command: bytes,
         make_runs: _MakeRuns, kpis: list[tuple[str, str]], /) -> None: ...


def score(source: Source, out: bytes, force: bool, resume: bool, trace: bool, jobs: int, command: bytes,
          make_runs: _MakeRuns, kpis: list[tuple[str, str]], /) -> None: ...
