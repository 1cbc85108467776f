from program import ProgramTest

TRIPS = ("trips.csv", "--two-sided", "--length", "minutes", "--radius", 10)


class Columns(ProgramTest):
    def setUp(self):
        super().setUp()
        self.write("trips.csv", "site,target,minutes\nmill,007,4\nmill,3-4,6\ndock,3-4,2\ndock,west,9\nbarn,west,NA\n")
        self.write("sites.csv", "rent,Site,state\n5,mill,open\n7,dock,planned\n1,barn,planned\n")

    def solve(self, *words):
        return self.ask("solve", "dominating-set", *words)

    def notes(self, *words):
        return self.run_tww("solve", "dominating-set", *words).stderr

    def test_one_table_serves_for_costs_and_open_sites(self):
        answer = self.solve(*TRIPS, "--least", "--name-column", "site", "--costs", "sites.csv", "--cost-column", "RENT",
                            "--fixed", "sites.csv", "--fixed-column", "state=open")
        self.assertEqual((answer["vertices"], answer["cost"]), (["dock"], 7))

    def test_columns_of_points_need_no_file(self):
        self.write("farms.csv", "name,x,y,cows,rent\na,0,0,5,1\nb,3,4,7,9\nc,6,8,2,1\n")
        words = ("farms.csv", "--format", "points", "--radius", 5, "--weight-column", "cows")
        self.assertEqual(self.solve(*words, "-k", 1)["value"], 14)
        self.assertEqual(self.solve(*words, "--cost-column", "rent", "--budget", 1)["value"], 12)

    def test_commands_on_edges_refuse_points(self):
        self.write("farms.csv", "name,x,y\na,0,0\nb,0,0\n")
        self.refuses("points have no edges", "check", "farms.csv", "exists x: #y (E(x,y)) >= 1", "--format", "points")
        self.refuses("points have no edges", "contract", "farms.csv", "--format", "points")

    def test_notes_on_rows_name_what_they_mean(self):
        self.write("streets.csv", "u,v,key,oneway,open\n1,2,0,False,no\n1,2,1,True,yes\n(2 rows)\n")
        notes = self.notes("streets.csv", "-k", 1)
        self.assertIn("such as '(2 rows)'", notes)
        self.assertEqual((notes.count("like the others"), notes.count("'no' under 'open'")), (1, 1))

    def test_a_radius_makes_the_cells_of_a_matrix_distances(self):
        self.write("cells.csv", "0,1\n0,1\n1,0\n")
        self.assertEqual(self.solve("cells.csv", "--format", "matrix", "-k", 1)["value"], 2)
        self.assertEqual(self.solve("cells.csv", "--format", "matrix", "-k", 1, "--radius", 1)["value"], 3)
        self.assertEqual(self.solve("cells.csv", "--format", "matrix", "-k", 1, "--transpose")["value"], 1)

    def test_set_cover_files_bring_their_costs(self):
        self.write("cover.txt", "2 3\n2 3 6\n2 1 3\n2 2 3\n")
        self.assertEqual(self.solve("cover.txt", "--format", "orlib", "--least")["cost"], 5)
        self.assertEqual(self.solve("cover.txt", "--format", "orlib", "--budget", 4)["value"], 1)

    def test_a_threshold_may_be_a_percentage(self):
        self.assertEqual([self.solve(*TRIPS, "--least", "--at-least", share)["k"] for share in ("66%", "67%")], [1, 2])
        self.assertFalse(self.solve(*TRIPS, "-k", 1, "--at-least", "100%")["holds"])
        self.refuses("more than everything", "solve", "dominating-set", *TRIPS, "--least", "--at-least", "101%")

    def test_questions_that_are_seldom_meant_get_a_note(self):
        self.assertIn("95%", self.notes(*TRIPS, "--least", "--at-least", 0.5))
        self.assertIn("no --radius", self.notes(*TRIPS[:4], "-k", 1))
        self.assertIn("only 3 to choose from", self.notes(*TRIPS, "-k", 4))

    def test_names_are_guarded_unless_they_are_asked_for_raw(self):
        self.solve(*TRIPS, "-k", 2, "--assignment", "safe.csv")
        self.solve(*TRIPS, "-k", 2, "--assignment", "raw.csv", "--raw-names")
        self.assertIn("\"'007\"", self.read("safe.csv"))
        self.assertIn('"007"', self.read("raw.csv"))

    def test_what_the_first_release_read_is_read_with_a_note(self):
        self.write("odd.gr", "p roads 3 2\n1 2 7\n2 3 1\n")
        self.write("ends.txt", "1 2\n2 3\n#\n")
        self.assertIn("no kind of graph", self.run_tww("info", "odd.gr").stderr)
        self.assertEqual([self.ask("info", name)["edges"] for name in ("odd.gr", "ends.txt")], [2, 2])

    def test_edge_weights_as_python_prints_them_are_rounded_with_a_note(self):
        self.write("flows.csv", "from,to,flow\na,b,0.00012345678901234567\nb,c,98765.4321\n")
        done = self.run_tww("solve", "vertex-cover", "flows.csv", "--edge-weights", "flow", "-k", 1)
        self.assertIn("rounded the edge weights", done.stderr)
        self.assertIn("98765.43222345", done.stdout)

    def test_messages_name_flags(self):
        self.write("wide.csv", "name,cows,sheep\n007,1,2\n")
        self.refuses("--weight-column", "solve", "dominating-set", *TRIPS, "-k", 1, "--weights", "wide.csv")
