"""Checks that the manual shows only code that compiles, and output that is really printed.

Usage: docs_test.py [EMULATOR...] PROGRAM
"""

import re
import shlex
import subprocess
import sys
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/**/*.md"))]
PROGRAM = sys.argv[1:]


def blocks(language):
    found = [(page.name, block) for page in PAGES
             for block in re.findall(rf"^```{language}\n(.*?)^```", page.read_text("utf-8"), re.M | re.S)]
    assert found, f"no {language} block"
    return found


def anchors(page):
    headings = re.findall(r"(?m)^#+ (.*)", page.read_text("utf-8"))
    return [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]


def squeezed(code):
    return re.sub(r"\s+", "", code)


def timeless(output):
    return re.sub(r"(?m)^(seconds|states) .*", r"\1", output)


class Manual(unittest.TestCase):
    def test_code_comes_from_an_example_or_a_header(self):
        sources = [squeezed(path.read_text("utf-8"))
                   for path in [*ROOT.glob("example/*.[ch]pp"), *ROOT.glob("include/boost_tww/*.hpp")]]
        for page, block in blocks("cpp"):
            for part in [block] if "int main" in block else block.split("\n\n"):
                self.assertTrue(any(squeezed(part) in source for source in sources), f"{page}:\n{part}")

    def test_output_comes_from_an_example(self):
        outputs = [path.read_text("utf-8") for path in ROOT.glob("example/*.txt")]
        outputs += [paragraph.rstrip("\n") + "\n" for whole in outputs for paragraph in whole.split("\n\n")]
        for page, block in blocks("text"):
            self.assertIn(block, outputs, page)

    def test_commands_print_what_is_shown(self):
        for page, block in blocks("console"):
            for command, shown in re.findall(r"^\$ (.*)\n((?:[^$].*\n)*)", block, re.M):
                printed = subprocess.run([*PROGRAM, *shlex.split(command)[1:]], cwd=ROOT, check=True,
                                         capture_output=True, encoding="utf-8").stdout
                self.assertEqual(timeless(printed), timeless(shown), f"{page}: {command}")

    def test_links_lead_somewhere(self):
        for page in PAGES:
            prose = re.sub(r"(?s)```.*?```", "", page.read_text("utf-8"))
            for path, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", prose):
                target = page.parent / path if path else page
                self.assertTrue(target.exists(), f"{page.name}: {path}")
                if anchor:
                    self.assertIn(anchor, anchors(target), f"{page.name}: {path}")


if __name__ == "__main__":
    unittest.main(argv=sys.argv[:1])
