"""Runs the tww program, whose path is in the environment as TWW, in a scratch folder.

For a program that was built for another system, TWW_EMULATOR is the command that runs it.
"""

import json
import os
import subprocess
import tempfile
import unittest
from pathlib import Path

TWW = os.environ["TWW"]
COMMAND = [*os.environ.get("TWW_EMULATOR", "").split(), TWW]
IS_WINDOWS = TWW.endswith(".exe")
posix_only = unittest.skipIf(IS_WINDOWS, "it needs the devices, signals or programs of a POSIX system")

# The paper's figure, and its sequence.
FIGURE = "p tww 6 8\n1 2\n2 3\n3 6\n6 5\n5 4\n4 2\n1 3\n3 5\n"
FIGURE_SEQUENCE = "5 6\n1 2\n3 4\n3 5\n1 3\n"


def grid(side):
    edges = [(v, v + 1) for v in range(1, side * side) if v % side]
    edges += [(v, v + side) for v in range(1, side * side - side + 1)]
    return f"p tww {side * side} {len(edges)}\n" + "".join(f"{u} {v}\n" for u, v in edges)


class ProgramTest(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)
        self.write("figure.gr", FIGURE)
        self.write("figure.tww", FIGURE_SEQUENCE)

    def write(self, name, text):
        (self.folder / name).write_text(text, encoding="utf-8")

    def read(self, name):
        return (self.folder / name).read_text(encoding="utf-8")

    def run_tww(self, *words, status=0, stdin="", **options):
        options.setdefault("stdout", subprocess.PIPE)
        done = subprocess.run([*COMMAND, *map(str, words)], cwd=self.folder, input=stdin,
                              stderr=subprocess.PIPE, encoding="utf-8", timeout=120, **options)
        self.assertEqual(done.returncode, status, done.stderr)
        return done

    def ask(self, *words, **options):
        return json.loads(self.run_tww(*words, "--json", **options).stdout)

    def refuses(self, message, *words, **options):
        done = self.run_tww(*words, status=2, **options)
        self.assertIn(message, done.stderr)
        self.assertEqual(done.stdout, "")
