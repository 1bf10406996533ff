"""The package as a whole: its stubs, its command, its page of the manual and its example."""
import ast
import re
import sys
from pathlib import Path

from harness import ROOT
from small_plant import PackageTest

import takt
from takt import _core

QUICK = ("horizon=12h", "warmup=0", "orders.generate={cars_per_day: 200, days: 1}", "orders.plan=as-given",
         "replications=2", "policy.window=10")


def declared_in(node):
    names = {getattr(item, "name", None) or getattr(getattr(item, "target", None), "id", "_") for item in node.body}
    return {name for name in names if not name.startswith("_")}


class PackageAsAWholeTest(PackageTest):
    def test_the_stubs_name_all_that_the_module_has_and_no_more(self):
        stubs = ast.parse(Path(takt.__file__).with_name("_core.pyi").read_text(encoding="utf-8"))
        self.assertEqual(declared_in(stubs), {name for name in vars(_core) if not name.startswith("_")})
        classes = {node.name: node for node in stubs.body if isinstance(node, ast.ClassDef)}
        for name, node in classes.items():
            inherited = [declared_in(classes[base.id]) for base in node.bases if base.id in classes]
            self.assertEqual(declared_in(node).union(*inherited),
                             {member for member in vars(getattr(_core, name)) if not re.match("_|n_", member)})

    def test_the_package_carries_the_program(self):
        self.assertEqual(self.call(sys.executable, "-B", "-m", "takt", "--version"), f"takt {takt.__version__}\n")
        self.takt("init")
        self.takt("run", "scenario.yaml", *(f"--set={setting}" for setting in QUICK))
        self.assertIn("Two shifts", takt.load(self.folder / "results").report.read_text(encoding="utf-8"))

    def test_the_page_of_the_manual_runs_and_prints_what_it_says(self):
        page = (ROOT / "docs/reference/python.md").read_text(encoding="utf-8")
        blocks = re.findall(r"^```(\w*)\n(.*?)^```$", page, re.M | re.S)
        self.takt("init")
        code = "\n".join(block for language, block in blocks if language == "python")
        printed = self.call(sys.executable, "-B", "-c", code, env={"MPLBACKEND": "agg"})
        for shown in (block for language, block in blocks if language == "text"):
            self.assertIn(shown, printed)
        self.assertEqual((self.folder / "sweep.png").read_bytes()[1:4], b"PNG")

    def test_the_example_learns_to_beat_continue(self):
        printed = self.call(sys.executable, "-B", ROOT / "examples/python/learn_policy.py", self.scenario, "--rounds=3",
                            "--horizon=5h")
        costs = dict(re.findall(r"^(continue|learned|rolling) .* ([\d.]+)$", printed, re.M))
        self.assertLess(float(costs["learned"]), float(costs["continue"]))
        self.assertIn("rolling", costs)
