"""`cmake --install`, and find_package(takt) on what it leaves."""
import re
import shutil

from consumer import BUILD, ConsumerTest
from harness import ROOT


def library_example():
    """The program that docs/reference/library.md shows."""
    page = (ROOT / "docs/reference/library.md").read_text(encoding="utf-8")
    return re.search(r"```cpp\n(.*?)```", page, re.DOTALL)[1]


class PrefixTest(ConsumerTest):
    def setUp(self):
        super().setUp()
        self.call("cmake", "--install", BUILD, "--prefix", self.folder / "staged")
        self.prefix = self.folder / "moved prefix"
        shutil.move(self.folder / "staged", self.prefix)

    def test_the_program_makes_a_report_on_its_own(self):
        self.assert_needs_no_checkout(self.prefix)
        self.assert_makes_a_report(self.prefix / "bin/takt")

    def test_the_examples_find_their_files(self):
        self.assertIn("assembly", self.call(self.prefix / "bin/takt", "check",
                                            self.prefix / "share/takt/examples/own-log.yaml").lower())

    def test_the_manual_and_the_completion_are_where_the_tools_look(self):
        self.assertIn("takt run SCENARIO", self.call("man", "takt", env={"MANPATH": str(self.prefix / "share/man")}))
        for name in ("bash-completion/completions/takt", "takt/takt.schema.json", "doc/takt/docs/scenario.md"):
            self.assertGreater((self.prefix / "share" / name).stat().st_size, 0)

    def test_only_the_public_headers_are_installed(self):
        self.assertEqual(sorted(str(path.relative_to(self.prefix / "include")) for path in self.prefix.rglob("*.hpp")),
                         ["takt/policy.hpp", "takt/problem.hpp", "takt/simulation.hpp", "takt/solve.hpp"])

    def test_a_project_finds_the_simulator_and_adds_a_policy(self):
        self.assert_own_policy_beats_continue(self.build_own_policy(f"-DCMAKE_PREFIX_PATH={self.prefix}"))

    def test_a_project_links_the_solver_alone(self):
        self.write("CMakeLists.txt", """cmake_minimum_required(VERSION 3.25)
            project(sequencer LANGUAGES CXX)
            find_package(takt 1.0 REQUIRED)
            add_executable(sequencer sequencer.cpp)
            target_link_libraries(sequencer PRIVATE takt::solver)""")
        self.write("sequencer.cpp", library_example())
        self.call("cmake", "-G", "Ninja", "-B", "build", f"-DCMAKE_PREFIX_PATH={self.prefix}")
        self.call("cmake", "--build", "build")
        self.assertEqual(self.call(self.folder / "build/sequencer"), "1 3 2: 0 violations, displacement 2\n")
