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

    def test_names_each_variable_with_its_vertex(self):
        self.write("arrow.txt", "hub left\nhub right\nleft tip\nhub top\n")
        question = "exists z, a' where E(z,a'): 2 * #y (E(z,y)) + #y (E(a',y))"
        self.assertEqual(self.ask("check", "arrow.txt", question)["variables"], {"z": "hub", "a'": "left"})
        self.assertIn("variables    z = hub, a' = left\n", self.run_tww("check", "arrow.txt", question).stdout)

    def test_reads_the_formula_from_a_file(self):
        text = "∃ a, b\r\nwhere E(a,b):\r\n  #y (E(a,y) ∨ E(b,y))\r\n"
        (self.folder / "edge.txt").write_bytes(text.encode("utf-16"))
        self.assertEqual(self.ask("check", "figure.gr", "--formula-file", "edge.txt")["value"], 6)
        self.assertEqual(self.ask("check", "figure.gr", "--formula-file", "-", stdin=text)["value"], 6)

    def test_a_fault_in_a_formula_file_shows_the_line_and_column(self):
        for text, message in (("∃ a:\n #y (¬E(b,y))", "f.txt:2: column 9: the variable 'b'"),
                              ("exists a:\n#y (\n\n", "f.txt:2: column 5: expected"),
                              ("", "f.txt:1: column 1: expected")):
            self.write("f.txt", text)
            self.refuses(message, "check", "figure.gr", "--formula-file", "f.txt")
        self.refuses("none.txt", "check", "figure.gr", "--formula-file", "none.txt")

    def test_needs_one_formula(self):
        self.refuses("FORMULA or --formula-file", "check", "figure.gr")
        self.refuses("excludes", "check", "figure.gr", "exists a: #y (true)", "--formula-file", "f.txt")
        self.refuses("only one file", "check", "-", "--formula-file", "-")
