from program import ProgramTest


class Check(ProgramTest):
    def test_maximises_with_each_method(self):
        triangle = "exists a, b, c where E(a,b) & E(b,c) & E(a,c): #y (E(a,y) | E(b,y) | E(c,y))"
        for method in ("twin-width", "branch-and-bound"):
            answer = self.ask("check", "figure.gr", triangle, "--sequence", "figure.tww",
                              "--method", method, "--no-pruning")
            self.assertEqual((answer["status"], answer["value"], answer["method"]), ("optimal", 6, method))
            self.assertNotIn("holds", answer)

    def test_lists_the_vertices_as_declared(self):
        self.write("star.gr", "p tww 3 2\n1 2\n1 3\n")
        answer = self.ask("check", "star.gr", "exists a, b, c where E(a,c) & a = b: #y (E(c,y))")
        self.assertEqual(answer["vertices"][2], "1")
        self.assertEqual(answer["vertices"][0], answer["vertices"][1])

    def test_decides_a_threshold(self):
        self.assertIs(self.ask("check", "figure.gr", "exists a: #y (E(a,y)) >= 4")["holds"], True)
        self.assertIs(self.ask("check", "figure.gr", "exists a: #y (E(a,y)) >= 5")["holds"], False)

    def test_an_impossible_guard_is_infeasible(self):
        answer = self.ask("check", "figure.gr", "exists a where E(a,a): #y (true)")
        self.assertEqual((answer["status"], answer["value"]), ("infeasible", None))

    def test_a_syntax_error_shows_the_column(self):
        self.refuses("column 17: the variable 'b'", "check", "figure.gr", "exists a: #y (E(b,y))")
