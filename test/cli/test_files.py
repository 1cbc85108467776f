import os
import subprocess
from xml.etree import ElementTree

from program import COMMAND, FIGURE, IS_WINDOWS, ProgramTest, posix_only

NAMES = ["cairo", "007", 'say "hi"', "<b>&amp;</b>", "back\\N", "São Paulo"]
PATH = "from,to\n" + "".join(
    ",".join('"' + name.replace('"', '""') + '"' for name in pair) + "\n" for pair in zip(NAMES, NAMES[1:]))


class Files(ProgramTest):
    def setUp(self):
        super().setUp()
        self.write("path.csv", PATH)

    def test_names_stay_text_through_every_command(self):
        self.assertEqual(self.ask("solve", "dominating-set", "path.csv", "-k", 2)["vertices"], ["007", "back\\N"])
        self.run_tww("contract", "path.csv", "-o", "path.tww")
        self.assertEqual(self.ask("verify", "path.csv", "path.tww"), {"width": 1})
        self.run_tww("compress", "path.csv", "-o", "path.twm")
        self.assertEqual(self.ask("solve", "dominating-set", "path.twm", "-k", 2)["vertices"], ["007", "back\\N"])

    def test_paths_and_arguments_may_be_outside_ascii(self):
        (self.folder / "Łódź 東京").mkdir()
        self.write("Łódź 東京/🏠.csv", "from,to,długość\na,Ω,1\nΩ,b,1\n")
        words = ["solve", "dominating-set", "Łódź 東京/🏠.csv", "-k", 1, "--radius", 1, "--length", "długość"]
        self.assertEqual(self.ask(*words, "--assignment", "Łódź 東京/ответ.csv")["vertices"], ["Ω"])
        self.assertIn("Ω", self.read("Łódź 東京/ответ.csv"))
        self.assertEqual(self.ask("check", "figure.gr", "∃x: #y (E(x,y)) ≥ 4")["value"], 4)
        self.refuses("東京.gr: cannot be opened", "info", "東京.gr")
        self.assertEqual(self.ask("info", self.folder / "figure.gr")["edges"], 8)

    def test_standard_streams_pass_every_byte(self):
        # In UTF-16 these names have the bytes at which text mode would stop, and which it would join.
        names = ["\u011a", "\u0a0d"]
        done = subprocess.run([*COMMAND, "contract", "-"], input=" ".join(names).encode("utf-16"),
                              capture_output=True, timeout=120, check=True)
        self.assertCountEqual(done.stdout.decode().splitlines()[-1].split(), names)
        self.assertNotIn(b"\r", done.stdout + done.stderr)

    def test_a_file_is_replaced_whole_and_nothing_else_is_left(self):
        self.write("out.tww", "old\n" * 1000)
        before = sorted(self.folder.iterdir())
        self.run_tww("contract", "figure.gr", "-o", "out.tww")
        self.assertEqual(self.ask("verify", "figure.gr", "out.tww"), self.ask("verify", "figure.gr", "figure.tww"))
        self.assertNotIn(b"\r", (self.folder / "out.tww").read_bytes())
        self.run_tww("contract", "figure.gr", "-o", "NUL" if IS_WINDOWS else "/dev/null")
        self.assertIn("cannot write .", self.run_tww("contract", "figure.gr", "-o", ".", status=1).stderr)
        self.assertEqual(sorted(self.folder.iterdir()), before)

    @posix_only
    def test_names_stay_text_in_svg(self):
        self.run_tww("draw", "path.csv", "-k", 2, "-o", "path.svg")
        texts = ElementTree.fromstring(self.read("path.svg")).iter("{http://www.w3.org/2000/svg}text")
        self.assertCountEqual([text.text for text in texts], NAMES)

    @posix_only
    def test_a_sequence_is_drawn_with_its_red_edges(self):
        svg = self.run_tww("draw", "figure.gr", "--sequence", "figure.tww", "--svg").stdout
        self.assertIn("contract 5 and 6", svg)
        self.assertIn('stroke="red"', svg)
        self.refuses("1 to 64 steps", "draw", "figure.gr", "--steps", 65)

    @posix_only
    def test_svg_without_graphviz_says_what_to_install(self):
        done = self.run_tww("draw", "figure.gr", "-o", "a.svg", status=1, env={**os.environ, "PATH": str(self.folder)})
        self.assertIn("install graphviz", done.stderr)
        self.assertFalse((self.folder / "a.svg").exists())

    def test_notes_go_to_standard_error(self):
        done = self.run_tww("info", "-", stdin="a b\nb a\na a\n")
        self.assertIn("note: standard input: dropped 1 loop", done.stderr)
        self.assertNotIn("note", done.stdout)

    def test_options_override_the_guesses(self):
        self.write("pairs.gr", "1 2\n2 3\n")
        self.refuses("pairs.gr:1: expected a header", "info", "pairs.gr")
        self.assertEqual(self.ask("info", "pairs.gr", "--format", "edge-list")["edges"], 2)
        self.assertEqual(self.ask("info", "path.csv", "--header", "no")["edges"], 6)
        self.refuses("limit of 5", "info", "figure.gr", "--max-vertices", 5)
        self.refuses("only one file", "verify", "-", "-", stdin=FIGURE)

    @posix_only
    def test_a_failed_write_leaves_the_old_file(self):
        import resource  # which Windows lacks

        self.write("out.tww", "old")
        before = sorted(self.folder.iterdir())
        done = self.run_tww("contract", "figure.gr", "-o", "out.tww", status=1,
                            preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (5, 5)))
        self.assertIn("cannot write out.tww", done.stderr)
        self.assertEqual(self.read("out.tww"), "old")
        self.assertEqual(sorted(self.folder.iterdir()), before)
        with open("/dev/full", "w") as full:
            self.run_tww("info", "figure.gr", status=1, stdout=full)
