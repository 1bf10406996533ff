"""Each kind of finding has its sentence, and each sentence a finding."""
import re
import unittest

from harness import ROOT

FINDINGS = ROOT / "analysis/findings"


class SentencesTest(unittest.TestCase):
    def test_the_kinds_in_the_code_are_those_of_the_sentences(self):
        kinds = re.findall(r"^  (\w+):", (FINDINGS / "sentences.yaml").read_text(encoding="utf-8"), re.MULTILINE)
        code = "".join(file.read_text(encoding="utf-8") for file in FINDINGS.glob("*.cpp"))
        calls = re.findall(r"\.(?:add|has)\(([^,;{]*)", code)
        added = {kind for call in calls for kind in re.findall(r'"(\w+)"', call)}
        self.assertEqual(len(kinds), len(set(kinds)))
        self.assertGreater(len(added), 60)
        self.assertEqual(added - set(kinds), set())
        self.assertEqual([kind for kind in kinds if f'"{kind}"' not in code], [])

    def test_every_figure_of_a_sentence_is_one_that_its_finding_is_given(self):
        """A figure that is missing by a slip would pass for one that does not apply, and pick the other wording."""
        text = (FINDINGS / "sentences.yaml").read_text(encoding="utf-8")
        files = [file.read_text(encoding="utf-8") for file in FINDINGS.glob("*.cpp")]
        for kind, words in re.findall(r'^  (\w+): (?:&\w+ )?"([^"]*)"', text, re.MULTILINE):
            code = "".join(file for file in files if f'"{kind}"' in file)
            for figure in set(re.findall(r"\{([a-z]\w*)", words)) - {"cases"}:
                self.assertTrue(f'{{"{figure}",' in code, f"{kind} lacks {figure}")
