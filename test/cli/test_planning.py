from program import ProgramTest


class Planning(ProgramTest):
    def setUp(self):
        super().setUp()
        self.write("road.csv", "from,to,km\na,b,1.5\nb,c,1\nc,d,2\nd,e,0.25\n")

    def solve(self, *words):
        return self.ask("solve", "dominating-set", "road.csv", *words)

    def test_several_times(self):
        self.assertEqual(self.solve("--least", "--times", 2)["vertices"], ["a", "b", "d", "e"])
        self.assertEqual(self.solve("-k", 2, "--times", 2)["value"], 2)
        self.write("times.csv", "town,times\nc,3\n")
        self.assertEqual(self.solve("--least", "--times-file", "times.csv")["vertices"], ["b", "c", "d"])

    def test_names_the_targets_with_too_few_sites(self):
        answer = self.solve("--least", "--times", 3)
        self.assertEqual((answer["status"], answer["unreachable"]), ("infeasible", ["a", "e"]))

    def test_times_are_whole_numbers(self):
        self.write("times.csv", "town,times\nc,1.5\n")
        self.refuses("times.csv:2", "solve", "dominating-set", "road.csv", "-k", 1, "--times-file", "times.csv")

    def test_rings(self):
        answer = self.solve("-k", 1, "--length", "km", "--rings", "1:1,2.25:0.5")
        self.assertEqual((answer["value"], answer["vertices"]), (3, ["c"]))

    def test_least_radius(self):
        self.assertEqual(self.solve("-k", 1, "--least-radius")["radius"], 2)
        in_km = ["--least-radius", "--length", "km"]
        answer = self.solve("-k", 1, *in_km)
        self.assertEqual([answer[key] for key in ("radius", "lower_bound", "vertices")], [2.5, 2.5, ["c"]])
        self.assertEqual(self.solve("-k", 1, *in_km, "--at-least", "60%")["radius"], 1.5)
        self.assertEqual(self.solve("-k", 1, *in_km, "--radius", 2)["status"], "infeasible")

    def test_plans(self):
        answer = self.solve("-k", 1, "--plans", 9)
        self.assertEqual([plan["value"] for plan in answer["plans"]], [3, 3, 3, 2, 2])
        covers = [plan["vertices"] for plan in self.solve("--least", "--plans", 3)["plans"]]
        self.assertEqual(sorted(covers), [["a", "d"], ["b", "d"], ["b", "e"]])

    def test_no_route_is_no_edge(self):
        self.write("gap.csv", "from,to,km\na,b,NA\n")
        words = ["gap.csv", "-k", 2, "--length", "km", "--radius", 1]
        self.assertEqual(self.ask("solve", "independent-dominating-set", *words)["value"], 2)

    def test_a_picture_of_points_joins_them(self):
        self.write("points.csv", "name,x,y\na,0,0\nb,1.5,0\nc,9,0\n")
        done = self.run_tww("draw", "points.csv", "--format", "points", "--radius", 2, "-k", 1)
        self.assertRegex(done.stderr, "value +2")
        self.assertEqual(done.stdout.count(" -- "), 1)

    def test_refuses_by_name(self):
        self.refuses("vertex cover has no targets that need several", "solve", "vertex-cover", "road.csv", "-k", 1,
                     "--times", 2)
        self.refuses("--plans", "solve", "dominating-set", "road.csv", "-k", 1, "--plans", 2, "--each")
