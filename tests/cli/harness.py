"""Runs the takt program in a scratch folder, as a user would."""
import csv
import json
import os
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
EXAMPLES = ROOT / "scenarios/examples"
TAKT = os.environ.get("TAKT", str(ROOT / "build/takt"))


class TaktTest(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory(prefix="takt test ")
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)

    def takt(self, *arguments, status=0, stdin=None):
        done = subprocess.run([TAKT, *map(str, arguments)], cwd=self.folder, input=stdin, text=True,
                              capture_output=True, timeout=600)
        self.assertEqual(done.returncode, status, done.stderr)
        return done

    def call(self, *command, cwd=None, env=None):
        """Runs any other program, which must succeed, and returns what it printed."""
        done = subprocess.run(list(map(str, command)), cwd=cwd or self.folder, env={**os.environ, **(env or {})},
                              stdin=subprocess.DEVNULL, text=True, capture_output=True, timeout=1200)
        self.assertEqual(done.returncode, 0, done.stdout + done.stderr)
        return done.stdout

    def copy_of_project(self):
        """The project's files as they stand, without their history and their builds."""
        left_out = {path.name for pattern in (".git", "build*", "results") for path in ROOT.glob(pattern)}
        return shutil.copytree(ROOT, self.folder / "takt", ignore=lambda at, _: left_out if Path(at) == ROOT else ())

    def write(self, name, text):
        path = self.folder / name
        path.write_text(text, encoding="utf-8")
        return path

    def rows(self, name):
        with open(self.folder / name, encoding="utf-8-sig", newline="") as file:
            return list(csv.DictReader(file))

    def json(self, name):
        return json.loads((self.folder / name).read_text(encoding="utf-8"))
