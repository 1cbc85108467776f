from program import FIGURE, ProgramTest


class Sequences(ProgramTest):
    def test_contract_is_a_pace_solver(self):
        printed = self.run_tww("contract", stdin=FIGURE).stdout
        self.assertEqual(len(printed.splitlines()), 5)
        self.assertEqual(self.ask("verify", "figure.gr", "-", stdin=printed),
                         {"width": self.ask("contract", "figure.gr")["width"]})

    def test_contract_writes_a_file_and_json(self):
        answer = self.ask("contract", "figure.gr", "-o", "out.tww")
        self.assertEqual(set(answer), {"width", "lower_bound", "contractions", "seconds"})
        self.assertEqual([line.split() for line in self.read("out.tww").splitlines()], answer["contractions"])

    def test_verify_names_the_line(self):
        self.assertEqual(self.ask("verify", "figure.gr", "figure.tww"), {"width": 2})
        self.write("bad.tww", "c a comment\n1 2\n2 3\n")
        self.refuses("bad.tww:3: contraction 2: vertex '2' was already removed", "verify", "figure.gr", "bad.tww")

    def test_every_command_takes_a_model(self):
        self.run_tww("compress", "figure.gr", "--sequence", "figure.tww", "-o", "figure.twm")
        self.assertEqual(self.ask("info", "figure.twm"), {"format": "twin-model", "vertices": 6, "edges": 8, "width": 2})
        self.assertEqual(self.ask("solve", "vertex-cover", "figure.twm", "-k", 2)["value"], 6)
        self.assertEqual(self.ask("verify", "figure.twm", "figure.tww"), {"width": 2})
        self.assertEqual(len(self.ask("contract", "figure.twm")["contractions"]), 5)
