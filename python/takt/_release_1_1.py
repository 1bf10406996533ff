"""Release 1.1 knew a policy by a checksum of its code alone. Its folders are resumed on those terms."""
import functools
import os
import sqlite3
import zlib
from contextlib import closing
from pathlib import Path
from types import CodeType
from typing import Any

UNNAMED_POLICY = """SELECT 1 FROM cases WHERE json_extract(scenario, '$.policy.kind') = 'python'
                    AND json_extract(scenario, '$.policy.function') IS NULL"""


def has_its_policies(folder: str | os.PathLike[str]) -> bool:
    try:
        with closing(sqlite3.connect(Path(folder, "results.db").absolute().as_uri() + "?mode=ro", uri=True)) as results:
            return results.execute(UNNAMED_POLICY).fetchone() is not None
    except sqlite3.Error:  # the run will say what is wrong with the folder, if anything is
        return False


def keys_of(policy: Any, number: int) -> dict[str, Any]:
    while isinstance(policy, functools.partial):
        policy = policy.func
    functions = [policy, *(getattr(policy, name, None) for name in ("choose", "choose_lane", "choose_return"))]
    essences = [essence_of(function.__code__) for function in functions if hasattr(function, "__code__")]
    return {"kind": "python", "number": number, "checksum": zlib.crc32(repr(essences).encode()) % 10**9}


def essence_of(constant: object) -> object:
    if isinstance(constant, CodeType):
        return constant.co_code, constant.co_names, [essence_of(inner) for inner in constant.co_consts]
    return sorted(map(repr, constant)) if isinstance(constant, frozenset) else constant
