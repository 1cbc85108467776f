from program import ProgramTest


class Annotations(ProgramTest):
    def setUp(self):
        super().setUp()
        self.write("road.txt", "a b\nb c\nc d\nd e\n")
        self.write("people.csv", "town,people\na,1\nd,10\ne,100\n")
        self.write("sites.txt", "a\nc\n")

    def solve(self, *words):
        return self.ask("solve", "dominating-set", "road.txt", *words)

    def test_weights_and_candidates(self):
        done = self.run_tww("solve", "dominating-set", "road.txt", "-k", 1, "--weights", "people.csv")
        self.assertIn("weight 0 to 2 vertices", done.stderr)
        self.assertRegex(done.stdout, "value +110")
        answer = self.solve("-k", 1, "--weights", "people.csv", "--candidates", "sites.txt")
        self.assertEqual((answer["value"], answer["vertices"]), (10, ["c"]))
        self.assertEqual(self.solve("-k", 3, "--candidates", "sites.txt")["status"], "infeasible")

    def test_a_target_without_an_edge_is_out_of_reach(self):
        self.write("more.csv", "name,weight\nc,1\nisland,5\n")
        done = self.run_tww("solve", "dominating-set", "road.txt", "-k", 1, "--weights", "more.csv")
        self.assertIn("such as 'island' on line 3", done.stderr)
        self.assertRegex(done.stdout, "value +1\n")
        self.assertEqual(self.solve("--least", "--weights", "more.csv")["status"], "infeasible")

    def test_side_files_use_the_names_of_a_two_sided_table(self):
        self.write("table.csv", "km,depot,shop\n1,a,a\n2,b,a\n3,b,b\n4,a,c\n")
        self.write("shops.csv", "name,weight\na,1\nb,10\n")
        answer = self.ask("solve", "dominating-set", "table.csv", "--columns", "depot,shop", "--two-sided",
                          "--weights", "shops.csv", "-k", 1)
        self.assertEqual((answer["value"], answer["vertices"]), (11, ["b"]))

    def test_a_radius_in_edges_says_so_if_the_file_has_lengths(self):
        done = self.run_tww("solve", "dominating-set", "-", "-k", 1, "--radius", 2, stdin="from,to,km\na,b,90\n")
        self.assertIn("the radius counts edges, and not the lengths in 'km'", done.stderr)

    def test_labels(self):
        formula = "exists x where Site(x): #y (E(x,y) & !Site(y))"
        answer = self.ask("check", "road.txt", "--label", "Site=sites.txt", formula, "--weights", "people.csv")
        self.assertEqual((answer["value"], answer["vertices"]), (10, ["c"]))
        self.refuses("--label Site=FILE", "check", "road.txt", formula)
        self.refuses("is not NAME=FILE", "check", "road.txt", formula, "--label", "Site")

    def test_each_k(self):
        answer = self.solve("-k", 2, "--each")
        self.assertEqual([(row["k"], row["value"]) for row in answer["results"]], [(0, 0), (1, 3), (2, 5)])
        self.assertTrue(answer["complete"])
        printed = self.run_tww("solve", "vertex-cover", "road.txt", "-k", 2, "--each").stdout
        self.assertRegex(printed, r"\n2 +optimal +4 +4 +b d\n")

    def test_least_k(self):
        answer = self.solve("--least")
        self.assertEqual([answer[key] for key in ("status", "k", "lower_bound", "target")], ["optimal", 2, 2, 5])
        self.assertEqual(self.solve("--least", "--at-least", 3)["k"], 1)
        self.assertEqual(self.solve("--least", "--candidates", "sites.txt")["status"], "infeasible")
        self.refuses("-k or --least", "solve", "dominating-set", "road.txt")
