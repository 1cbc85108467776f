import os
import shutil
import subprocess
import unittest
from pathlib import Path

from program import COMMAND, IS_WINDOWS, TWW, ProgramTest


@unittest.skipUnless(IS_WINDOWS and os.name == "posix", "it is for the program under Wine")
class Windows(ProgramTest):
    def with_graphviz_in(self, folder):
        """Puts the stand-in for Graphviz into a folder, and returns an environment that has `tools ü` on its PATH."""
        (self.folder / folder).mkdir(exist_ok=True)
        shutil.copy(Path(TWW).with_name("fake_graphviz.exe"), self.folder / folder / "dot.exe")
        return {**os.environ, "WINEPATH": f"Z:{self.folder}/tools ü".replace("/", "\\")}

    def test_graphviz_gets_the_picture_and_may_fail(self):
        env = self.with_graphviz_in("tools ü")
        self.write("long.txt", "".join(f"São{v}{'o' * 500} São{v + 1}{'o' * 500}\n" for v in range(150)))
        dot = self.run_tww("draw", "long.txt", "-k", 1).stdout
        self.assertGreater(len(dot), 1 << 16)
        self.assertEqual(self.run_tww("draw", "long.txt", "-k", 1, "--svg", env=env).stdout, "-Tsvg\n" + dot)
        failed = self.run_tww("draw", "-", "-k", 1, "--svg", stdin="fit unfit\n", env=env, status=1)
        self.assertIn("could not lay out", failed.stderr)

    def test_graphviz_is_not_taken_from_the_current_folder(self):
        done = self.run_tww("draw", "figure.gr", "-o", "a.svg", status=1, env=self.with_graphviz_in("."))
        self.assertIn("install graphviz", done.stderr)
        self.assertFalse((self.folder / "a.svg").exists())

    def test_a_file_that_is_open_elsewhere_is_refused_before_the_search(self):
        self.write("old.csv", "old")
        # The shell holds the file open, and the answer would be added to it.
        line = f"Z:{TWW} solve dominating-set figure.gr -k 1 --assignment ./old.csv >> old.csv".replace("/", "\\")
        done = subprocess.run([*COMMAND[:-1], "cmd", "/c", line], cwd=self.folder, capture_output=True, timeout=120,
                              check=False)
        self.assertIn(b"cannot write .\\old.csv", done.stderr)
        self.assertEqual(self.read("old.csv"), "old")
