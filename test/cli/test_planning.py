from program import ProgramTest, posix_only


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

    def test_a_bad_path_is_refused_before_the_search(self):
        words = ["solve", "dominating-set", "road.csv", "-k", 1, "--assignment"]
        early = self.run_tww(*words, "no_such_folder/a.csv", status=1)
        self.assertEqual((early.stdout, "cannot write no_such_folder/a.csv" in early.stderr), ("", True))
        
    @posix_only
    def test_a_late_failure_loses_no_answer(self):
        late = self.run_tww("solve", "dominating-set", "road.csv", "-k", 1, "--assignment", "/dev/full", status=1)
        self.assertIn("optimal", late.stdout)

    def test_rounding_rules_out_nothing_that_meets_the_numbers_as_written(self):
        self.write("six.gr", "p ds 6 0\n")
        self.write("sixths.txt", "".join(f"{v} 0.16666666666666666\n" for v in range(1, 7)))
        words = ["solve", "dominating-set", "six.gr", "--weights", "sixths.txt", "--least", "--at-least"]
        self.assertEqual(self.ask(*words, "50%")["k"], 3)
        self.assertEqual(self.ask(*words, "0.99999999999999996")["k"], 6)

    def test_a_printed_radius_can_be_passed_back(self):
        self.write("long.csv", "source,target,km\na,b,13.436424411240122\nb,c,84.74337369372327\nc,d,76.3774618976614\n")
        words = ["solve", "dominating-set", "long.csv", "--length", "km", "-k", 1]
        self.assertEqual(self.ask(*words, "--radius", self.ask(*words, "--least-radius")["radius"])["value"], 4)
