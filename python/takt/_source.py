"""Turns a caller's scenario, problem and overrides into the text that takt's own readers check."""
import datetime
import json
import os
import warnings
from collections.abc import Iterable, Mapping, Set
from typing import Any, NamedTuple, TypeAlias

from ._code import OwnCode
from ._core import Error
from ._policies import is_policy

FilePath: TypeAlias = str | os.PathLike[str]
Document: TypeAlias = FilePath | Mapping[str, Any]
"""The path of a file, or what the file would hold."""


class Caution(UserWarning):
    """What the command line would print as a warning."""


def caution(texts: Iterable[str], depth: int = 1) -> None:
    """`depth` counts the package's functions between the user's code and this one."""
    for text in texts:
        warnings.warn(text, Caution, stacklevel=depth + 2)


class Source(NamedTuple):
    path: bytes | None
    json: str
    set: list[str]
    flags: list[tuple[str, str]]


class Writer:
    """Writes values as JSON. It keeps the Python code among them, and writes each piece as its number in `code`."""

    def __init__(self) -> None:
        self.code = OwnCode()
        self.policies: dict[int, object] = {}  # the launch policies among that code

    def source(self, document: Document, set: Mapping[str, Any] | None = None,
               compare: Mapping[str, Any] | None = None, sweep: Mapping[str, Any] | None = None) -> Source:
        flags = [("--sweep", "sweep." + text) for text in self.assignments(sweep, "sweep")]
        if self.code.functions:
            raise Error("a sweep has no names for Python policies or other functions. Give them to `compare`")
        if compare is not None:
            variants = {name: {"policy": keys} if is_policy(keys) else keys for name, keys in items(compare, "compare")}
            flags.append(("--compare", "compare=" + self.json(variants)))
        if isinstance(document, Mapping):
            return Source(None, self.json(document), self.assignments(set, "set"), flags)
        if not isinstance(document, (str, os.PathLike)):
            raise Error(f"{document!r} is neither a file's path nor a dict")
        return Source(os.fsencode(document), "", self.assignments(set, "set"), flags)

    def plain_source(self, document: Document, set: Mapping[str, Any] | None = None, simulated: bool = False) -> Source:
        source = self.source(document, set)
        if self.policies or self.code.functions and not simulated:
            raise Error("a Python policy has no place here. Give it to Simulation.run(), takt.run() or takt.tune()")
        return source

    def assignments(self, values: Mapping[str, Any] | None, name: str) -> list[str]:
        return [] if values is None else [f"{key}={self.json(value, key)}" for key, value in items(values, name)]

    def json(self, value: object, key: str = "") -> str:
        try:
            return json.dumps(self.without_code(value, key), default=self.simpler, ensure_ascii=False, allow_nan=False)
        except (TypeError, ValueError, RecursionError) as error:
            raise Error(f"takt cannot read a value: {error}") from None

    def without_code(self, value: Any, key: object) -> object:
        if isinstance(value, Mapping):
            if value.get("kind") == "replay" and callable(value.get("rows")):
                if others := sorted(value.keys() - {"kind", "rows", "eta", "notice", "name"}):
                    raise Error(f"a replay with `rows` of your own takes no `{others[0]}`. Remove it")
                return {name: each for name, each in value.items() if name != "rows"} | self.code.add(value["rows"])
            return {name: self.without_code(each, name) for name, each in value.items()}
        if isinstance(value, (list, tuple)):
            return [self.without_code(each, key) for each in value]
        if not is_policy(value):
            return value
        if key not in ("policy", "paint_policy"):
            raise Error(f"`{key}` cannot be a function. One can be the `policy`, the `paint_policy`, or the `rows` of "
                        'a whole disruption, as in {"kind": "replay", "rows": storms}')
        keys = self.code.add(value)
        self.policies.update({keys["number"]: value} if key == "policy" else {})
        return keys

    def simpler(self, value: Any) -> object:
        if isinstance(value, os.PathLike):
            return os.fsdecode(value)
        if isinstance(value, (datetime.date, datetime.time)):
            return str(value)
        if isinstance(value, datetime.timedelta):
            return f"{value.total_seconds()}s"
        if isinstance(value, range):
            return list(value)
        if isinstance(value, Set):
            return sorted(value)
        if hasattr(value, "tolist"):  # of NumPy or pandas
            return value.tolist()
        raise TypeError(f"{value!r} is no text, number, list, dict or policy")


def items(values: Mapping[str, Any], name: str) -> Iterable[tuple[str, Any]]:
    if not isinstance(values, Mapping):
        raise Error(f"`{name}` must be a dict, and is {values!r}")
    return values.items()
