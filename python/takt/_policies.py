"""The forms that a policy can have in Python."""
from collections.abc import Callable
from random import Random
from typing import Any, NamedTuple, Protocol, TypeAlias

from ._core import Body, Error, Launch


class Chooser(Protocol):
    """A policy as an object. To steer a mix bank it may also have one or both of:

        choose_lane(bank, body) -> int        a lane with room, for a body that enters
        choose_return(bank) -> int | None     the lane whose head is to go round, if any
    """

    def choose(self, launch: Launch, /) -> Body | int:
        """A free body, or its planned position. If that makes a block known, it is asked again for the position."""


Policy: TypeAlias = Callable[[Launch], Body | int] | Chooser | type[Chooser]
"""A function like Chooser.choose, a Chooser, or a class of which each run makes an object."""


class Paint(NamedTuple):
    """What a paint policy is shown. It is a function of this, or an object with choose(paint) and, for a mix bank,
    choose_lane(paint, body).

    bodies  those that can leave the buffer before paint, the oldest first
    colour  of the body that it chose last, or None
    lanes   in a mix bank each lane's bodies, head first; else empty
    room    the free places in each of those lanes
    random  as Launch.random
    """
    bodies: list[Body]
    colour: str | None
    lanes: list[list[Body]]
    room: list[int]
    random: Random


Method: TypeAlias = Callable[..., object]
Methods: TypeAlias = tuple[Method, Method | None, Method | None]


def is_policy(value: object) -> bool:
    return callable(value) or hasattr(value, "choose") and not hasattr(value, "tolist")  # arrays have a choose() too


def methods_of(policy: Any) -> Methods:
    if isinstance(policy, type):
        policy = policy()
    if not is_policy(policy):
        raise Error(f"{policy!r} is not a policy. Give a function of a launch, or an object with choose(launch); "
                    "takt's own policies are set with the key `policy.kind`")
    choose = getattr(policy, "choose", policy)
    return choose, getattr(policy, "choose_lane", None), getattr(policy, "choose_return", None)
