"""The docstrings of the compiled classes, whose one home is _core.pyi."""
import ast
from pathlib import Path


def docstrings() -> dict[str, str]:
    """By "Class" and "Class.member"."""
    found = {}
    for node in ast.parse(Path(__file__).with_name("_core.pyi").read_bytes()).body:
        if isinstance(node, ast.ClassDef):
            found[node.name] = ast.get_docstring(node) or ""
            found |= {f"{node.name}.{member.name}": ast.get_docstring(member) or ""
                      for member in node.body if isinstance(member, ast.FunctionDef)}
    return found
