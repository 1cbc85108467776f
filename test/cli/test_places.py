"""The names and the files of planners."""

import json

from program import ProgramTest

HOMES = "name,lon,lat,people\nAsh,7.0,50.0,4\nBirch,7.01,50.0,2.5\nCedar,7.1,50.0,1\n"


class Places(ProgramTest):
    def test_the_answer_goes_back_as_geojson(self):
        self.write("homes.csv", HOMES)
        self.ask("solve", "max-coverage", "homes.csv", "--format", "points", "--radius", 800.5, "-k", 1,
                 "--weight-column", "people", "--candidate-column", "people=4", "--assignment", "plan.geojson")
        features = json.loads(self.read("plan.geojson"))["features"]
        self.assertEqual([(f["properties"]["role"], f["properties"].get("served_by")) for f in features],
                         [("target", "Ash"), ("target", "Ash"), ("target", None), ("site", None)])
        self.assertEqual((features[1]["geometry"]["coordinates"], features[1]["properties"]["weight"]), ([7.01, 50], 2.5))
        self.assertEqual(self.ask("solve", "set-cover", "plan.geojson", "--radius", 800.5)["k"], 2)
        self.ask("solve", "p-median", "homes.csv", "--format", "points", "-k", 2, "--weight-column", "people",
                 "--whole-distances", "down", "--assignment", "plan.geojson")
        found = [f["properties"] for f in json.loads(self.read("plan.geojson"))["features"]]
        self.assertEqual(([f["distance"] for f in found[:3]], found[4]["name"], found[4]["saves"]), ([0, 714, 0], "Cedar", 7147))
        self.refuses("points have no edges", "contract", "plan.geojson")
        self.refuses("needs places", "solve", "max-coverage", "figure.gr", "-k", 1, "--assignment", "plan.geojson")

    def test_the_names_of_the_field(self):
        self.assertEqual(self.ask("solve", "p-center", "figure.gr", "-k", 1)["radius"], 2)
        self.assertEqual(self.ask("solve", "set-cover", "figure.gr", "--least")["k"], 2)
        self.write("medians.txt", "3 3 1\n1 2 1\n2 3 4\n2 1 7\n")
        self.assertEqual(self.ask("solve", "p-median", "medians.txt", "--format", "pmed", "-k", 1)["distance"], 11)
        self.write("roads.csv", "from,to,km\na,b,3\n")
        self.assertIn("the distance counts edges", self.run_tww("solve", "p-median", "roads.csv", "-k", 1).stderr)
        too_few = self.ask("solve", "p-median", "figure.gr", "-k", 1, "--radius", 1)
        self.assertEqual((too_few["status"], too_few["left_out"]), ("infeasible", ["4", "5", "6"]))
        self.refuses("another thing", "solve", "max-coverage", "figure.gr", "--least")
        self.refuses("whole number", "solve", "max-coverage", "figure.gr", "-k", 1, "--radius", 1.5)

    def test_doubts_about_a_table_of_pairs(self):
        self.write("weights.csv", "tract,people\n71,5\n133,1\n")
        for table, flags, doubt in [("site,tract,km\nA,071,3\nB,133,3\n", ["--weights", "weights.csv"], "leading zeros"),
                                    ("from,to,km\na,b,3\nb,a,3\n", [], "none reaches itself"),
                                    ("from,to,km\na,b,3\nb,c,99999\n", [], "if it means no route"),
                                    ("n,p,q,km\n1,a,u,3\n2,a,v,3\n3,b,v,3\n", [], "just one target")]:
            self.write("pairs.csv", table)
            done = self.run_tww("solve", "max-coverage", "pairs.csv", "--two-sided", "--length", "km", "--radius", 5, "-k", 1, *flags)
            self.assertIn(doubt, done.stderr)

    def test_what_is_a_matrix(self):
        question = ("solve", "max-coverage", "m.csv", "--format", "matrix", "--radius", 5, "-k", 1)
        self.write("m.csv", "from_id,to_id,minutes\n1,7,20\n2,8,30\n")
        self.refuses("--two-sided", *question)
        self.write("m.csv", ",id,u,v\n0,1,9,3\n1,2,9,9\n")
        self.assertEqual(self.ask(*question)["vertices"], ["v"])

    def test_an_attribute_names_the_vertices(self):
        self.write("g.dot", "graph { a [title=Ash]; b [title=Birch]; c [title=Cedar]; a -- b -- c }")
        self.assertEqual(self.ask("solve", "max-coverage", "g.dot", "-k", 1, "--name-column", "title")["vertices"], ["Birch"])
