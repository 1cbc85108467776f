from program import FIGURE, ProgramTest, grid


class Solve(ProgramTest):
    def test_json_has_the_documented_keys(self):
        answer = self.ask("solve", "dominating-set", "figure.gr", "-k", 1, "--sequence", "figure.tww",
                          "--method", "twin-width", "--no-pruning")
        self.assertGreater(answer.pop("states"), 0)
        self.assertGreater(answer.pop("seconds"), 0)
        self.assertEqual(answer, {"status": "optimal", "value": 5, "upper_bound": 5, "vertices": ["3"],
                                  "method": "twin-width", "proved_by": "twin-width", "width": 2})

    def test_readable_output_from_standard_input(self):
        lines = self.run_tww("solve", "vertex-cover", "-", "-k", 1, stdin=FIGURE).stdout.splitlines()
        self.assertEqual([line.split() for line in lines[:4]],
                         [["status", "optimal"], ["value", "4"], ["upper", "bound", "4"], ["vertices", "3"]])

    def test_no_is_an_answer(self):
        self.assertIs(self.ask("solve", "dominating-set", "figure.gr", "-k", 1, "--at-least", 6)["holds"], False)
        answer = self.ask("solve", "independent-dominating-set", "figure.gr", "-k", 4)
        self.assertEqual((answer["status"], answer["value"], answer["vertices"]), ("infeasible", None, []))

    def test_radius(self):
        self.assertEqual(self.ask("solve", "dominating-set", "-", "-k", 1, "--radius", 2, stdin=grid(7))["value"], 13)

    def test_limits_end_in_stopped(self):
        for limit in (["--time-limit", 0.2], ["--memory-limit", 4, "--method", "twin-width"]):
            answer = self.ask("solve", "dominating-set", "-", "-k", 195, *limit, stdin=grid(30))
            self.assertEqual((answer["status"], len(answer["vertices"])), ("stopped", 195))

    def test_bad_usage(self):
        self.refuses("none of dominating-set", "solve", "clique", "figure.gr", "-k", 1)
        self.refuses("-k", "solve", "vertex-cover", "figure.gr")
        self.refuses("whole number", "solve", "vertex-cover", "figure.gr", "-k", -1)
        self.refuses("--time-limit", "solve", "vertex-cover", "figure.gr", "-k", 1, "--time-limit", "nan")
        self.refuses("no radius", "solve", "vertex-cover", "figure.gr", "-k", 1, "--radius", 2)
        self.refuses("absent.gr: cannot be opened", "solve", "vertex-cover", "absent.gr", "-k", 1)
