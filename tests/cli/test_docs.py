"""The manual is true: its commands run and print what it quotes, its links lead somewhere, and its references
are the program's own."""
import importlib.util
import os
import re
import shutil
import statistics
import sys
from pathlib import Path

from harness import EXAMPLES, ROOT, TAKT, TaktTest

PAGES = sorted([*ROOT.glob("*.md"), *ROOT.glob("docs/**/*.md")])
LESSONS = [ROOT / "docs/tutorial.md", *sorted(ROOT.glob("docs/guides/*.md"))]
REFERENCES = ("commands", "scenario", "kpis")
FENCED = re.compile(r"^```(\w*)\n(.*?)^```$", re.MULTILINE | re.DOTALL)
SETTING_UP = ("scripts/", "git clone", "cd takt")  # done by the time that the tests run


def prose(page):
    return FENCED.sub("", page.read_text(encoding="utf-8"))


def anchors(page):
    """The names that GitHub gives to a page's headings."""
    headings = re.findall(r"^#+ (.*)$", prose(page), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def blocks(page, language):
    return [block for kind, block in FENCED.findall(page.read_text(encoding="utf-8")) if kind == language]


def spaced(text):
    return " ".join(text.split())


class DocsTest(TaktTest):
    def follow(self, page):
        """Types a page's `sh` blocks into one shell and then runs its `python` blocks, beside a fresh copy of the
        examples. Returns what they printed."""
        lines = [line for block in blocks(page, "sh") for line in block.splitlines() if not line.startswith(SETTING_UP)]
        code = "".join(blocks(page, "python"))
        self.assertIn("takt", "".join(lines) + code, f"{page.name} has no command to try")
        if code and not importlib.util.find_spec("takt"):
            self.skipTest("this build has no Python package")
        clone = self.folder / page.stem
        for examples in ("examples", "scenarios/examples"):
            shutil.copytree(ROOT / examples, clone / examples)
        (clone / "build").mkdir()
        (clone / "build/takt").symlink_to(Path(TAKT).resolve())
        printed = self.call("bash", "-euo", "pipefail", "-c", "\n".join(["exec 2>&1", *lines]), cwd=clone,
                            env={"PATH": f"{clone / 'build'}:/usr/bin:{os.environ['PATH']}"})
        return printed + self.call(sys.executable, "-B", "-c", code, cwd=clone)

    def test_the_commands_of_the_readme_run(self):
        self.follow(ROOT / "README.md")

    def test_the_tutorial_and_the_guides_print_what_they_quote(self):
        for page in LESSONS:
            with self.subTest(page.name):
                printed = self.follow(page)
                for line in "".join(blocks(page, "text")).splitlines():
                    self.assertTrue(spaced(line) in spaced(printed), f"{line}\nis not in\n{printed}")

    def test_their_yaml_is_that_of_an_example(self):
        examples = [file.read_text(encoding="utf-8") for file in (*ROOT.glob("examples/*/*.yaml"),
                                                                  *EXAMPLES.glob("*.yaml"))]
        for page in LESSONS:
            for block in blocks(page, "yaml"):
                self.assertTrue(any(block in example for example in examples), f"{page.name}:\n{block}")

    def test_help_and_a_draft_lead_to_the_questions_of_the_readme(self):
        asked = re.findall(r"^\| \[?([^|\]]+\?).* \| `(takt \w+)", prose(ROOT / "README.md"), re.MULTILINE)
        self.assertGreater(len(asked), 4)
        for said in (self.takt("--help"), self.takt("init", "--from", ROOT / "examples/tutorial/export.csv")):
            self.assertEqual(re.findall(r"^  - (.*\?) +(takt \w+)", said.stdout, re.MULTILINE), asked)

    def test_a_draft_answers_them_once_its_comments_are_filled_in(self):
        shutil.copytree(ROOT / "examples/tutorial", self.folder, dirs_exist_ok=True)
        said = self.takt("init", "--from", "export.csv").stdout
        draft = (self.folder / "scenario.yaml").read_text(encoding="utf-8").replace("OPTION", "pan")
        self.write("scenario.yaml", re.sub(r"^# (?=actual:|tune:|parts:|now:)", "", draft, flags=re.MULTILINE))
        quick = ["--set=replications=2", "--set=horizon=1w", "--set=warmup=1d", "--set=compare=null"]
        for command in map(str.split, re.findall(r"\? +takt (.*)", said)):
            with self.subTest(command):
                self.takt(*command, *(["--steps=1000"] if command[0] == "plan" else quick))

    def test_the_readme_has_the_figures_of_the_demo(self):
        """The whole demo is slow, so demo-runs.csv keeps its runs, and only each variant's first is made again."""
        kpis = ("violations_per_100", "mean_displacement", "in_sequence")
        kept = self.rows(ROOT / "tests/cli/demo-runs.csv")
        self.takt("run", EXAMPLES / "two-shifts.yaml", "--set", "replications=1")
        for made in self.rows("results/runs.csv"):
            runs = [run for run in kept if run["variant"] == made["variant"]]
            self.assertEqual([made[kpi] for kpi in kpis], [runs[0][kpi] for kpi in kpis],
                             "Run scripts/demo, and copy build/demo/runs.csv to tests/cli/demo-runs.csv")
            self.assertEqual(len(runs), 8)  # for which Student's t is 2.365
            *values, shares = ([float(run[kpi]) for run in runs] for kpi in kpis)
            cells = [f"{statistics.mean(each):.1f} ± {2.365 * statistics.stdev(each) / 8 ** 0.5:.1f}"
                     for each in values]
            row = re.search(rf"^\| `{made['variant']}`.*", prose(ROOT / "README.md"), re.MULTILINE)[0]
            self.assertIn(f"| {' | '.join(cells)} | {100 * statistics.mean(shares):.0f} % |", row)

    def test_every_relative_link_leads_to_a_file_and_a_heading(self):
        for page in PAGES:
            for link in re.findall(r"\]\((?!\w+:)([^)\s]+)\)", prose(page)):
                with self.subTest(page=page.name, link=link):
                    name, _, anchor = link.partition("#")
                    target = page.parent / name if name else page
                    self.assertTrue(target.exists())
                    if anchor and target.suffix == ".md":
                        self.assertIn(anchor, anchors(target))

    def test_the_manual_can_be_read_in_an_evening(self):
        generated = [ROOT / f"docs/{name}.md" for name in REFERENCES]
        self.assertLess(sum(len(page.read_bytes().split()) for page in PAGES if page not in generated), 22_000)

    def test_the_references_are_current(self):
        for name in REFERENCES:
            with self.subTest(name):
                self.assertEqual((ROOT / f"docs/{name}.md").read_text(encoding="utf-8"),
                                 self.takt("manual", name).stdout,
                                 "To refresh it: cmake --build build --target references")
