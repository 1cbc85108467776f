import csv
import json
from decimal import Decimal

from program import ProgramTest, grid

ROADS = ("roads.csv", "--directed", "--length", "km", "--radius", "0.3")


class Siting(ProgramTest):
    def setUp(self):
        super().setUp()
        self.write("roads.csv", "from,to,km\na,b,0.1\nb,c,0.2\nc,d,0.3\nd,e,0.4\nb,a,0.5\n")
        self.write("people.csv", "name,weight\na,1.5\nb,2\nc,0.25\nd,10\ne,100000000000000.01\n")
        self.write("costs.csv", "name,cost\na,2.5\nb,1\nc,4\nd,1\ne,0.1\n")
        self.write("open.txt", "e\n")

    def solve(self, *words):
        return json.loads(self.run_tww("solve", "dominating-set", *words, "--json").stdout, parse_float=Decimal)

    def test_decimals_stay_exact_and_integers_whole(self):
        answer = self.solve(*ROADS, "-k", 1, "--weights", "people.csv", "--fixed", "open.txt")
        self.assertEqual((answer["value"], answer["vertices"]), (Decimal("100000000000010.26"), ["c"]))
        self.assertEqual(answer["upper_bound"], answer["value"])
        self.assertEqual(repr(self.solve(*ROADS, "-k", 1)["value"]), "3")

    def test_thresholds_are_in_the_units_of_the_weights(self):
        for threshold, holds in [("100000000000000.01", True), ("100000000000000.011", False), ("100000000000001", False)]:
            self.assertEqual(self.solve(*ROADS, "-k", 1, "--weights", "people.csv", "--at-least", threshold)["holds"], holds)
        self.write("few.csv", "1,0.5\n2,0.5\n3,0.75\n")
        for threshold, holds in [(1, True), (2, False)]:
            answer = self.ask("check", "figure.gr", f"exists x: #y E(x,y) >= {threshold}", "--weights", "few.csv")
            self.assertEqual(answer["holds"], holds)

    def test_budget_and_least_cost(self):
        answer = self.solve(*ROADS, "--costs", "costs.csv", "--budget", "3.59")
        self.assertEqual(answer["value"], 4)
        self.assertLessEqual(answer["cost"], Decimal("3.59"))
        answer = self.solve(*ROADS, "--costs", "costs.csv", "--least")
        self.assertEqual((answer["cost"], answer["lower_bound"], answer["k"]), (Decimal("3.6"), Decimal("3.6"), 3))

    def test_parallel_and_reversed_edge_weights_add_up(self):
        answer = self.ask("solve", "vertex-cover", "roads.csv", "--edge-weights", "km", "-k", 1)
        self.assertEqual((answer["value"], answer["vertices"]), (0.8, ["b"]))

    def test_an_answer_explains_itself(self):
        answer = self.solve(*ROADS, "-k", 1, "--fixed", "open.txt", "--explain")
        self.assertEqual(answer["share"], Decimal("0.8"))
        self.assertEqual(answer["sites"], [{"vertex": "e", "fixed": True, "serves": 1, "adds": 1},
                                           {"vertex": "a", "fixed": False, "serves": 3, "adds": 3}])
        self.assertEqual(answer["assignment"][2:4], [{"target": "c", "weight": 1, "served_by": "a", "distance": Decimal("0.3")},
                                                     {"target": "d", "weight": 1, "served_by": None, "distance": None}])

    def test_a_target_out_of_reach_is_named(self):
        self.write("some.txt", "a\nc\n")
        answer = self.solve(*ROADS, "--least", "--candidates", "some.txt")
        self.assertEqual((answer["status"], answer["unreachable"]), ("infeasible", ["e"]))

    def test_names_in_the_assignment_stay_text(self):
        self.write("odd.csv", 'from,to\n=1+1,007\n=1+1,"a ""b"", c"\n=1+1,12\n')
        self.solve("odd.csv", "-k", 1, "--assignment", "out.csv")
        rows = list(csv.DictReader(self.read("out.csv").splitlines()))
        self.assertEqual([row["target"] for row in rows], ["'=1+1", "'007", 'a "b", c', "12"])
        self.assertEqual({row["served_by"] for row in rows}, {"'=1+1"})

    def test_readable_output_is_short_and_shows_the_gap(self):
        self.write("grid.gr", grid(80))
        text = self.run_tww("solve", "dominating-set", "grid.gr", "-k", 1000, "--time-limit", 0, "--explain").stdout
        self.assertRegex(text, r"gap +[\d.]+%")
        self.assertIn("and 950 more", text)
        self.assertLess(len(text), 4000)

    def test_bad_input_is_named(self):
        self.write("short.csv", "a,1\n")
        self.write("negative.csv", "a,-1\n")
        self.write("nan.csv", "a,NaN\n")
        for message, words in [("short.csv: the candidate 'b' has no cost", "--costs short.csv --least"),
                               ("negative.csv:1: the cost '-1' of vertex 'a' is negative", "--costs negative.csv --least"),
                               ("nan.csv:1: the cost 'NaN'", "--costs nan.csv --least"),
                               ("no column 'miles'", "--length miles -k 1"),
                               ("--budget requires --costs", "--budget 3"),
                               ("excludes", "--costs costs.csv --budget 3 -k 1"),
                               ("excludes", "--length km --edge-weights km -k 1"),
                               ("--budget: '-3'", "--costs costs.csv --budget -3"),
                               ("--radius: '1.5' is not a whole number", "--radius 1.5 -k 1"),
                               ("only vertex-cover", "--edge-weights km -k 1"),
                               ("twin-width method", "--costs costs.csv --budget 3 --method twin-width")]:
            with self.subTest(words):
                self.refuses(message, "solve", "dominating-set", "roads.csv", *words.split())
