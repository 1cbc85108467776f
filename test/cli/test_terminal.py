import json
import os
import pty
import signal
import subprocess

from program import TWW, ProgramTest, grid


class Terminal(ProgramTest):
    def interrupt(self, stop, progress, *words):
        """Waits for the progress line of an endless search, signals it, and returns what it prints."""
        self.write("grid.gr", grid(30))
        screen, terminal = pty.openpty()
        self.addCleanup(os.close, screen)
        with subprocess.Popen([TWW, *words], cwd=self.folder, stdout=subprocess.PIPE, stderr=terminal,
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
        printed = self.interrupt(signal.SIGINT, b", bound ", "solve", "dominating-set", "grid.gr", "-k", "195",
                                 "--json", "--time-limit", "100")
        answer = json.loads(printed)
        self.assertEqual((answer["status"], len(answer["vertices"])), ("stopped", 195))

    def test_sigterm_prints_the_best_sequence(self):
        self.write("endless.gr", grid(30).replace("900 1740", "900 2640") +
                   "".join(f"{v} {v * v * v % 899 + 1}\n" for v in range(1, 901)))
        printed = self.interrupt(signal.SIGTERM, b"lower bound", "contract", "endless.gr", "--exact",
                                 "--time-limit", "100")
        self.assertGreater(self.ask("verify", "endless.gr", "-", stdin=printed)["width"], 4)
