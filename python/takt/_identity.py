"""What tells one piece of a caller's code from another: its name, its parameters and a checksum."""
import functools
import inspect
import numbers
import pickle
import reprlib
import zlib
from collections.abc import Mapping, Set
from contextlib import suppress
from types import CodeType, FunctionType, MethodType, ModuleType
from typing import Any

from ._core import Error

PLAIN = (numbers.Number, str, bytes, type(None))


class Brief(reprlib.Repr):
    """Shortens long values, keeps the order of a dict, and calls code by its name."""

    def __init__(self) -> None:
        super().__init__()
        self.maxstring = self.maxother = 200
        self.maxlist = 20

    def repr1(self, x: Any, level: int) -> str:
        if isinstance(x, Mapping) and level > 0:
            return "{" + ", ".join(f"{key!r}: {self.repr1(value, level - 1)}" for key, value in x.items()) + "}"
        if (callable(x) or hasattr(x, "choose")) and not hasattr(x, "tolist"):
            return name_of(x, {} if isinstance(x, (type, FunctionType)) else arguments_of(x), level - 1)
        return super().repr1(x, level)


def name_of(code: Any, arguments: Mapping[str, Any], level: int = 3) -> str:
    shown = [Brief().repr1(value, level) for value in code.args] if isinstance(code, functools.partial) else []
    shown += [f"{name}={Brief().repr1(value, level)}" for name, value in arguments.items() if level > 0]
    code = code.func if isinstance(code, functools.partial) else code
    return getattr(code, "__name__", type(code).__name__) + (f"({', '.join(shown)})" if shown else "")


def is_object(code: Any) -> bool:
    return not isinstance(code, (type, functools.partial)) and not inspect.isroutine(code)


def signature_of(code: Any) -> Mapping[str, inspect.Parameter]:
    try:
        return inspect.signature(type(code) if is_object(code) else code).parameters
    except (TypeError, ValueError):
        return {}


def arguments_of(code: Any) -> dict[str, Any]:
    """The defaults of a function or a class. Of an object, the arguments of its class that it keeps by their names."""
    if is_object(code):
        return {name: getattr(code, name) for name in signature_of(code) if hasattr(code, name)}
    return {name: each.default for name, each in signature_of(code).items() if each.default is not each.empty}


def is_number(value: object) -> bool:
    return isinstance(value, numbers.Real) and not isinstance(value, bool) and abs(float(value)) <= 1e15


def keys_of(code: Any, number: int) -> dict[str, Any]:
    """What stands for it in a scenario."""
    arguments = arguments_of(code)
    parameters = {name: int(value) if isinstance(value, numbers.Integral) else float(value)
                  for name, value in arguments.items() if is_number(value)}
    others = {name: value for name, value in arguments.items() if name not in parameters}
    return {"kind": "python", "function": name_of(code, others), "parameters": parameters, "number": number,
            "checksum": checksum_of(code)}


def with_parameters(code: Any, wanted: Mapping[str, float]) -> Any:
    """The code itself if it has these values. Else an object or a class is called anew, and a function gets them."""
    given = arguments_of(code)
    changed: dict[str, float] = {}
    for name, value in wanted.items():
        if not is_number(given.get(name)):
            known = [name for name in given if is_number(given[name])]
            raise Error(f"{name_of(code, {})} has no parameter `{name}`. "
                        + (f"Use one of {', '.join(known)}" if known else "Give it an argument with a numeric default"))
        whole = isinstance(given[name], numbers.Integral)
        if whole and value != int(value):
            raise Error(f"`{name}` of {name_of(code, {})} is a whole number, and cannot be {value}. "
                        f"List whole values to try, or write {given[name]}.0 in your code")
        if value != float(given[name]):
            changed[name] = int(value) if whole else float(value)
    if not changed:
        return code
    if not is_object(code):
        return code(**changed) if isinstance(code, type) else functools.partial(code, **changed)
    if lost := [name for name in signature_of(code) if name not in given]:
        raise Error(f"takt cannot make another {name_of(code, {})}, as it does not keep its argument `{lost[0]}`. "
                    "Keep each in an attribute of the same name")
    return type(code)(**given | changed)


def checksum_of(code: Any) -> int:
    """Of its code, its attributes, arguments and enclosed variables, and the global functions and numbers it names."""
    return zlib.crc32(repr(essence_of(code, {})).encode(errors="replace")) % 10**9


def essence_of(value: Any, seen: dict[int, object], depth: int = 30) -> object:
    """Without line numbers, addresses and the order of sets, which differ from one start of Python to the next."""
    def inner(*parts: object) -> list[object]:
        return [essence_of(part, seen, depth - 1) for part in parts]

    if isinstance(value, PLAIN):
        return value
    if isinstance(value, (tuple, list)) and depth > 0 and id(value) not in seen:
        seen.update({id(value): value} if isinstance(value, list) else {})
        return inner(*value)
    if isinstance(value, Set):
        return sorted(repr(essence_of(item, dict(seen), depth - 1)) for item in value)
    if isinstance(value, CodeType):
        return value.co_code, value.co_names, inner(*value.co_consts)
    if isinstance(value, ModuleType) or id(value) in seen or depth <= 0:
        return None
    seen[id(value)] = value
    if isinstance(value, FunctionType):
        named = [value.__globals__.get(name) for name in names_in(value.__code__)]
        enclosed = []
        for cell in value.__closure__ or ():
            with suppress(ValueError):  # it is still empty
                enclosed.append(cell.cell_contents)
        followed = [each for each in named if isinstance(each, (*PLAIN, tuple))
                    or isinstance(each, (type, FunctionType)) and each.__module__ == value.__module__]
        return inner(value.__code__, value.__defaults__, value.__kwdefaults__, *enclosed, *followed)
    if isinstance(value, MethodType):
        return inner(value.__func__, value.__self__)
    if isinstance(value, functools.partial):
        return inner(value.func, value.args, value.keywords)
    if isinstance(value, Mapping):
        return inner(*value.items())
    if isinstance(value, type):
        return inner(*(member for base in value.__mro__ for name, member in vars(base).items()
                       if isinstance(member, FunctionType) or not name.startswith("_") and isinstance(member, PLAIN)))
    with suppress(Exception):
        if hasattr(value, "__array__"):
            return inner(value.__array__().tolist())
        if hasattr(value, "__dict__") or hasattr(value, "__slots__"):
            return inner(type(value), value.__getstate__())
        return pickle.dumps(value)
    return type(value).__name__


def names_in(code: CodeType) -> list[str]:
    nested = [name for constant in code.co_consts if isinstance(constant, CodeType) for name in names_in(constant)]
    return [*code.co_names, *nested]
