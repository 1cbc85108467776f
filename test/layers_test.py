"""Checks the structure of src/: above all, that a folder includes only those below it in docs/design.md."""

import re
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent


def heights():
    """The height of each folder in the drawing, from 0 at the bottom."""
    drawing = re.search(r"^```layers\n(.*?)^```", (ROOT / "docs/design.md").read_text("utf-8"), re.M | re.S)[1]
    rows = [names for line in drawing.splitlines() if (names := re.findall(r"[a-z_]+", line))]
    return {name: height for height, names in enumerate(reversed(rows)) for name in names}


def includes():
    """Each source file, its folder, and another folder that it includes."""
    for path in sorted(ROOT.glob("src/**/*.[ch]pp")):
        own = path.relative_to(ROOT / "src").parts[0]
        for other in re.findall(r'^#include "([^/"]*)', path.read_text("utf-8"), re.M):
            if other != own:
                yield path, own, other


def shared_classes():
    """The name of each class that is defined outside an unnamed namespace, and is no template."""
    for path in [*ROOT.glob("src/**/*.[ch]pp"), *ROOT.glob("include/boost_tww/detail/*.hpp")]:
        text = re.sub(r"^namespace \{$.*?^\} // namespace$", "", path.read_text("utf-8"), flags=re.M | re.S)
        yield from re.findall(r"(?<!>\n)^(?:class|struct) (?:BOOST_\w+ )?(\w+)(?: final)?(?: :[^;{]*)? \{", text, re.M)


class Layers(unittest.TestCase):
    def test_the_drawing_shows_every_folder(self):
        self.assertEqual(set(heights()), {path.name for path in (ROOT / "src").iterdir() if path.is_dir()})

    def test_a_folder_includes_only_those_below_it(self):
        height = heights()
        for path, own, other in includes():
            self.assertLess(height[other], height[own], f"{path} includes {other}")

    def test_the_program_uses_only_the_public_interface(self):
        self.assertEqual([path for path, own, _ in includes() if own == "cli"], [])

    def test_no_two_classes_share_a_name(self):
        """The linker would keep the inline members of one, and use them for both."""
        names = list(shared_classes())
        self.assertIn("searcher", names)
        self.assertEqual({name for name in names if names.count(name) > 1}, set())

    def test_only_the_validator_knows_the_named_problems(self):
        knowing = {path.relative_to(ROOT / "src").as_posix() for path in ROOT.glob("src/**/*.[ch]pp")
                   if re.search(r"\bproblem::\w+_(set|cover)", path.read_text("utf-8"))}
        self.assertEqual({name for name in knowing if not name.startswith(("cli/", "draw/"))},
                         {"problem/resolved_question.cpp"})


if __name__ == "__main__":
    unittest.main()
