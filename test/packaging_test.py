"""Builds test/consumer outside the checkout, in each way that a user can get the library.

Usage: packaging_test.py BUILD_DIRECTORY COMPILER [TEST...]
"""

import os
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
BUILD, COMPILER = sys.argv[1:3]


def run(*words, **options):
    done = subprocess.run(list(map(str, words)), capture_output=True, text=True, **options)
    if done.returncode != 0:
        raise AssertionError(f"{words} failed:\n{done.stdout}{done.stderr}")
    return done.stdout


class Consumer(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.scratch = Path(scratch.name)

    def consume(self, how, source, *settings):
        project = shutil.copytree(ROOT / "test/consumer", self.scratch / "consumer")
        unwanted = [f"-DCMAKE_DISABLE_FIND_PACKAGE_{name}=ON" for name in ("CLI11", "nlohmann_json")]
        run("cmake", "-S", project, "-B", project / "build", f"-DHOW={how}", f"-DFROM={source}",
            f"-DCMAKE_CXX_COMPILER={COMPILER}", "-DCMAKE_UNITY_BUILD=ON", *unwanted, *settings)
        run("cmake", "--build", project / "build", "--parallel", os.cpu_count())
        self.assertEqual(run(project / "build/consumer"), "6\n")


class Packaging(Consumer):
    def test_find_package(self):
        run("cmake", "--install", BUILD, "--prefix", self.scratch / "prefix")
        self.consume("find_package", self.scratch / "prefix")

    def test_package(self):
        debian = shutil.which("dpkg-deb")
        run("cpack", "-G", "DEB" if debian else "TGZ", "-B", self.scratch, cwd=BUILD)
        package = next(self.scratch.glob("boost-tww*"))
        if debian:
            run("dpkg-deb", "--extract", package, self.scratch / "unpacked")
        else:
            shutil.unpack_archive(package, self.scratch / "unpacked")
        prefix = next((self.scratch / "unpacked").iterdir())
        self.consume("find_package", prefix)
        if (Path(BUILD) / "tww").exists():
            printed = run(prefix / "bin/tww", "solve", "vertex-cover", "-", "-k", 1, input="a b\nb c\n")
            self.assertRegex(printed, "value +2")


class FromSource(Consumer):
    """Each builds the library once more, so scripts/test runs neither. In CI the Python package stands in for the first."""

    def test_add_subdirectory(self):
        self.consume("add_subdirectory", ROOT)

    def test_fetch_content_as_a_shared_library_with_hidden_visibility(self):
        origin = shutil.copytree(ROOT, self.scratch / "origin", ignore=shutil.ignore_patterns(".git", "build*"))
        git = ["git", "-C", origin, "-c", "user.name=test", "-c", "user.email=test@example.org"]
        for words in (["init"], ["checkout", "-b", "main"], ["add", "."], ["commit", "--no-gpg-sign", "-m", "All"]):
            run(*git, *words)
        self.consume("FetchContent", origin.as_uri(), "-DBUILD_SHARED_LIBS=ON",
                     "-DCMAKE_CXX_VISIBILITY_PRESET=hidden", "-DCMAKE_VISIBILITY_INLINES_HIDDEN=ON")


if __name__ == "__main__":
    unittest.main(argv=sys.argv[:1] + sys.argv[3:])
