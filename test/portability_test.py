"""Looks in the source for what works here, but not with a compiler or on a system that CI does not have."""

import re
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
PUBLIC = ("include",)
SHIPPED = ("include", "src", "python/src")

SYSTEM_FILES = {"src/support/machine.cpp", "src/cli/system_posix.cpp", "src/cli/system_windows.cpp"}
PROCESSOR_FILES = {"src/support/processor.hpp", "src/support/vectors.hpp"}


def sources(folders):
    paths = [path for folder in folders for path in sorted((ROOT / folder).rglob("*.[ch]pp"))]
    assert paths, folders
    return {path.relative_to(ROOT).as_posix(): path.read_text("utf-8") for path in paths}


def code_of(text):
    """Without comments and literals."""
    return re.sub(r"""//.*|/\*(?s:.*?)\*/|"(?:\\.|[^"\\\n])*"|(?<!\w)'(?:\\.[^']*|[^'\\])'""", "", text)


def unconditional(code):
    """The lines that are in no #if, unless in its #else."""
    guarded = []
    for line in code.splitlines():
        if re.match(r"# *if", line):
            guarded.append(not line.startswith("#ifndef BOOST_TWW_"))
        elif re.match(r"# *else", line):
            guarded[-1] = False
        elif re.match(r"# *endif", line):
            guarded.pop()
        elif not any(guarded):
            yield line


class Portability(unittest.TestCase):
    def assert_absent(self, pattern, folders, but=(), lines_of=str.splitlines):
        found = [f"{name}: {line.strip()}" for name, text in sources(folders).items() if name not in but
                 for line in lines_of(code_of(text)) if re.search(pattern, line)]
        self.assertFalse(found, "\n" + "\n".join(found))

    def test_public_headers_stand_the_macros_of_windows(self):
        """Write (std::min)(a, b). MinGW's standard library undefines min and max, so its build does not show them."""
        self.assert_absent(r"\b(min|max) *\(|\b(near|far|small|hyper|interface|pascal|IN|OUT)\b", PUBLIC)

    def test_the_program_stands_those_that_later_versions_of_cli11_bring(self):
        self.assert_absent(r"\b(near|far|pascal|IN|OUT)\b", ("src/cli",))

    def test_public_headers_are_ascii(self):
        """MSVC reads them in the code page of the caller, who need not pass /utf-8."""
        self.assertEqual([name for name, text in sources(PUBLIC).items() if not text.isascii()], [])

    def test_no_long(self):
        """It has 32 bits on Windows, and MSVC's long double is a double."""
        self.assert_absent(r"(?<!long )\blong\b(?! long)|\bsto(l|ul)\b|\bstrtou?l\b", SHIPPED)

    def test_no_path_is_narrowed_to_a_code_page(self):
        """With MSVC that throws for other letters. `input::name` does not."""
        self.assert_absent(r"\.(generic_)?string\(\)", SHIPPED)

    def test_extensions_of_gcc_have_a_fallback(self):
        self.assert_absent(r"__builtin_|__attribute__|__int128|__asm|__restrict__|\bM_PI\b|\bssize_t\b", SHIPPED,
                           lines_of=unconditional)

    def test_few_files_know_the_system(self):
        self.assert_absent(r"_WIN32|__linux__|__unix__|__APPLE__|#include <(sys/\w+|unistd|fcntl|windows)\.h>",
                           (*SHIPPED, "bench", "example"), but=SYSTEM_FILES)

    def test_few_files_know_the_processor(self):
        self.assert_absent(r"__x86_64__|__aarch64__|intrin\.h|arm_neon", SHIPPED, but=PROCESSOR_FILES)


if __name__ == "__main__":
    unittest.main()
