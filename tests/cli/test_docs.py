"""The manual is true: its commands run, its links lead somewhere, and its references are the program's own."""
import os
import re
from pathlib import Path

from harness import ROOT, TAKT, TaktTest

PAGES = sorted([*ROOT.glob("*.md"), *ROOT.glob("docs/*.md")])
FENCED = re.compile(r"^```(\w*)\n(.*?)^```$", re.MULTILINE | re.DOTALL)
SETTING_UP = ("scripts/", "git clone", "cd takt")  # done by the time that the tests run


def prose(page):
    return FENCED.sub("", page.read_text(encoding="utf-8"))


def anchors(page):
    """The names that GitHub gives to a page's headings."""
    headings = re.findall(r"^#+ (.*)$", prose(page), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


class DocsTest(TaktTest):
    def follow(self, name):
        """Types every `sh` block of a page into one shell, in a copy of the project."""
        blocks = FENCED.findall((ROOT / name).read_text(encoding="utf-8"))
        lines = [line for language, block in blocks if language == "sh" for line in block.splitlines()
                 if not line.startswith(SETTING_UP)]
        self.assertTrue(any("takt" in line for line in lines), f"{name} has no command to try")
        project = self.copy_of_project()
        (project / "build").mkdir()
        (project / "build/takt").symlink_to(Path(TAKT).resolve())
        self.call("bash", "-euxo", "pipefail", "-c", "\n".join(lines), cwd=project,
                  env={"PATH": f"{project / 'build'}:/usr/bin:{os.environ['PATH']}"})

    def test_the_commands_of_the_readme_run(self):
        self.follow("README.md")

    def test_the_commands_of_the_tutorial_run(self):
        self.follow("docs/tutorial.md")

    def test_every_relative_link_leads_to_a_file_and_a_heading(self):
        for page in PAGES:
            for link in re.findall(r"\]\((?!\w+:)([^)\s]+)\)", prose(page)):
                with self.subTest(page=page.name, link=link):
                    name, _, anchor = link.partition("#")
                    target = page.parent / name if name else page
                    self.assertTrue(target.exists())
                    if anchor and target.suffix == ".md":
                        self.assertIn(anchor, anchors(target))

    def test_the_references_are_current(self):
        for name in ("commands", "scenario", "kpis"):
            with self.subTest(name):
                self.assertEqual((ROOT / f"docs/{name}.md").read_text(encoding="utf-8"),
                                 self.takt("manual", name).stdout,
                                 "To refresh it: cmake --build build --target references")
