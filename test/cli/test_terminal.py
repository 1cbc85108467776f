import json
import os
import signal
import subprocess
import unittest

from program import COMMAND, ProgramTest, grid, posix_only


@unittest.skipUnless(hasattr(os, "openpty"), "it needs a pseudo-terminal, which Wine turns into a console")
class Terminal(ProgramTest):
    def interrupt(self, stop, progress, *words):
        """Waits for the progress line of an endless search, signals it, and returns what it prints."""
        self.write("grid.gr", grid(30))
        if COMMAND[0].endswith("qemu-i386"):
            words += ("--threads", "1")  # after a signal, qemu 7 gives a thread the local storage of another
        screen, terminal = os.openpty()
        self.addCleanup(os.close, screen)
        with subprocess.Popen([*COMMAND, *words], cwd=self.folder, stdout=subprocess.PIPE, stderr=terminal,
                              text=True) as process:
            os.close(terminal)
            shown = b""
            while progress not in shown:
                shown += os.read(screen, 1000)
            process.send_signal(stop)
            printed = process.communicate(timeout=60)[0]
        self.assertEqual(process.returncode, 0)
        return printed

    def test_sigint_prints_the_best_solution(self):
        printed = self.interrupt(signal.SIGINT, b"bound", "solve", "dominating-set", "grid.gr", "-k", "195",
                                 "--json", "--time-limit", "100")
        answer = json.loads(printed)
        self.assertEqual((answer["status"], len(answer["vertices"])), ("stopped", 195))

    @posix_only
    def test_sigterm_prints_the_best_sequence(self):
        self.write("endless.gr", grid(30).replace("900 1740", "900 2640") +
                   "".join(f"{v} {v * v * v % 899 + 1}\n" for v in range(1, 901)))
        printed = self.interrupt(signal.SIGTERM, b"lower bound", "contract", "endless.gr", "--exact",
                                 "--time-limit", "100")
        self.assertGreater(self.ask("verify", "endless.gr", "-", stdin=printed)["width"], 4)
