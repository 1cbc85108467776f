"""Has GLPK and CBC solve exported models. This checks the methods on graphs beyond the reach of brute force."""

import csv
import random
import re
import subprocess
import unittest
from collections import Counter

from program import COMMAND, ProgramTest

PROBLEMS = ("dominating-set", "vertex-cover", "independent-dominating-set", "connected-dominating-set")


class Export(ProgramTest):
    def run_solver(self, *words):
        subprocess.run(words, cwd=self.folder, check=True, capture_output=True, timeout=120)
        return self.read("answer.txt")

    def by_glpk(self, model):
        text = self.run_solver("glpsol", "--lp" if model.endswith("lp") else "--freemps", model, "-o", "answer.txt")
        status = re.search(r"Status: +(.*)", text)[1]
        self.assertIn(status, ("INTEGER OPTIMAL", "INTEGER EMPTY"))
        return float(re.search(r"objective = (\S+)", text)[1]) if status == "INTEGER OPTIMAL" else None

    def by_cbc(self, model):
        line = self.run_solver("cbc", model, "solve", "solution", "answer.txt").splitlines()[0]
        self.assertRegex(line, "^(Optimal|(Integer i|I)nfeasible)")
        return float(line.split()[-1]) if line.startswith("Optimal") else None

    def write_values(self, name, values):
        self.write(name, "name,value\n" + "".join(f"v{v},{value}\n" for v, value in values))
        return name

    def random_question(self, rng, problem, goal):
        """The words of a question about a random network of short streets. The flows of a connected
        choice and the steps of a radius are slow in these solvers, so they get the smallest."""
        is_slow = problem == "connected-dominating-set" or goal == "radius"
        n = 50 if is_slow else rng.randint(50, 200)
        edges = {(rng.randrange(max(0, v - 6), v), v) for v in range(1, n)}
        edges |= {(v, min(n - 1, v + rng.randint(1, 12))) for v in rng.sample(range(n - 1), n // (8 if is_slow else 2))}
        self.write("net.csv", "from,to,km\n" + "".join(
            "v{},v{},{}\n".format(*rng.sample(edge, 2), rng.randint(2, 6) / 2) for edge in sorted(edges)))
        words = [problem, "net.csv"]

        def sometimes(*flags):
            if rng.random() < 0.4:
                words.extend(flags)

        sometimes("--candidates", self.write_values("sites.csv", ((v, 1) for v in range(n) if v % 11)))
        sometimes("--fixed", self.write_values("open.csv", [(rng.randrange(1, 11), 1)]))
        if problem == "vertex-cover":
            sometimes("--edge-weights", "km")
        else:
            sometimes("--weights", self.write_values("people.csv", ((v, rng.randint(0, 30) / 2) for v in range(n))))
            reaches = [[], ["--length", "km"]] if goal == "radius" else [
                [], ["--radius", 2], ["--length", "km", "--radius", 3.5], ["--directed", "--radius", 2],
                ["--rings", "1:1,2:0.25"], ["--length", "km", "--rings", "2:1,3:0.5,4.5:0.1"]]
            words += rng.choice(reaches)
            if problem != "connected-dominating-set":
                sometimes(*rng.choice([["--times", 2], [
                    "--times-file", self.write_values("times.csv", ((v, 2) for v in range(0, n, 4)))]]))
        costs = ["--costs", self.write_values("costs.csv", ((v, rng.randint(2, 9) / 2) for v in range(n)))]
        if goal == "least":
            sometimes(*costs)
            return [*words, "--least", *(["--at-least", "30%"] if is_slow or rng.random() < 0.3 else [])]
        words += rng.choice([["-k", rng.randint(2, 5 if is_slow else 12)], [*costs, "--budget", 7.5]])
        if goal == "radius":
            words.append("--least-radius")
            sometimes("--at-least", "90%")
        return words

    def random_distance_question(self, rng):
        n = rng.randint(30, 50)
        self.write("net.csv", "from,to,km\n" + "".join(
            f"v{v},v{u % n},{rng.randint(2, 9) / 2}\n" for v in range(n) for u in (v + 1, v + rng.randint(2, 9))))
        costs = ["--costs", self.write_values("costs.csv", ((v, rng.randint(20, 90) / 2) for v in range(n)))]
        words = ["dominating-set", "net.csv", "--least-distance",
                 *rng.choice([["-k", rng.randint(1, 9)], costs, [*costs, "--budget", 70]])]
        for flags in (["--length", "km"], ["--directed"], ["--unreached", 4.5], ["--radius", 5],
                      ["--fixed", self.write_values("open.csv", [(1, 1)])],
                      ["--candidates", self.write_values("sites.csv", ((v, 1) for v in range(n) if v % 3))],
                      ["--weights", self.write_values("people.csv", ((v, rng.randint(0, 30) / 2) for v in range(n)))]):
            words += flags if rng.random() < 0.5 else []
        return words

    @unittest.skipIf(len(COMMAND) > 1, "it takes too long in an emulator")
    def test_other_solvers_find_our_least_distance(self):
        rng = random.Random(2)
        seen = Counter()
        for trial in range(24):
            words = self.random_distance_question(rng)
            with self.subTest(trial=trial, words=words):
                ours = self.ask("solve", *words)
                model = rng.choice(["model.lp", "model.mps"])
                self.run_tww("export", *words, "-o", model)
                theirs = (self.by_glpk if trial % 2 else self.by_cbc)(model)
                seen[ours["status"]] += 1
                self.assertEqual(ours["status"], "infeasible" if theirs is None else "optimal")
                if theirs is None:
                    self.assertTrue(ours.get("unreachable") or ours["left_out"])
                else:
                    costs_join = "-k" not in words and "--budget" not in words
                    self.assertAlmostEqual(ours["distance"] + costs_join * ours["cost"], theirs)
                    self.assertAlmostEqual(ours["lower_bound"], theirs)
        self.assertGreater(seen["optimal"], 3 * seen["infeasible"])

    @unittest.skipIf(len(COMMAND) > 1, "it takes too long in an emulator")
    def test_other_solvers_find_our_optimum(self):
        rng = random.Random(1)
        kinds = [(problem, goal) for problem in PROBLEMS for goal in ("most", "least")]
        kinds += [("dominating-set", goal) for goal in ("most", "least", "radius", "radius")]
        seen = Counter()
        for trial, (problem, goal) in enumerate(kinds * 3):
            words = self.random_question(rng, problem, goal)
            with self.subTest(trial=trial, words=words):
                ours = self.ask("solve", *words)
                model = rng.choice(["model.lp", "model.mps"])
                self.run_tww("export", *words, "-o", model)
                theirs = (self.by_glpk if trial // len(kinds) == 0 else self.by_cbc)(model)
                seen[ours["status"]] += 1
                self.assertEqual(ours["status"], "infeasible" if theirs is None else "optimal")
                key = {"most": "value", "least": "cost" if "--costs" in words else "k", "radius": "radius"}[goal]
                if theirs is not None:
                    self.assertAlmostEqual(ours[key], -theirs if goal == "most" and "mps" in model else theirs)
        self.assertGreater(seen["optimal"], 3 * seen["infeasible"])

    def test_other_solvers_find_the_optimum_of_a_formula(self):
        rng = random.Random(2)
        near = "#z (S(z) & dist(y,z) <= 1)"
        questions = [["--named", name] for name in (
            "total-domination", "perfect-domination", "efficient-domination", "restrained-domination", "packing",
            "induced-matching", "max-cut")]
        questions += [["--named", name, "-k", k] for name, k in (("tuple-domination", 2), ("densest-subgraph", 6), ("cut", 9))]
        questions += [[f"exists set S where #S <= 7: 2 * #y ({near} = 1) - #S", "--weights", "people.csv"],
                      [f"exists set S where forall y (S(y) -> exists u (E(y,u) & #z (S(z) & E(u,z)) = 1)): #y ({near} >= 2) - #S",
                       "--candidates", "sites.csv"]]
        for trial, words in enumerate(questions):
            n = rng.randint(35, 50)
            edges = {(rng.randrange(max(0, v - 8), v), v) for v in [*range(1, n), *rng.sample(range(1, n), n // 2)]}
            self.write("net.csv", "from,to\n" + "".join(f"v{u},v{v}\n" for u, v in sorted(edges)))
            self.write_values("people.csv", ((v, rng.randint(0, 30) / 2) for v in range(n)))
            self.write_values("sites.csv", ((v, 1) for v in range(n) if v % 3))
            with self.subTest(words=words):
                ours = self.ask("check", "net.csv", *words)
                model = ["model.lp", "model.mps"][trial % 2]
                self.run_tww("check", "net.csv", *words, "--export", model)
                theirs = (self.by_glpk if trial < 4 else self.by_cbc)(model)
                self.assertEqual(ours["status"], "optimal")
                self.assertAlmostEqual(ours["value"], -theirs if "mps" in model else theirs)
        self.refuses("over a tuple", "check", "figure.gr", "exists a: #y (E(a,y))", "--export", "model.lp")
        self.refuses(".lp or .mps", "check", "figure.gr", "--named", "packing", "--export", "model.txt")
        self.refuses("needs a k", "check", "figure.gr", "--named", "cut")

    def test_names_stay_out_of_the_model_and_map_back(self):
        self.write("odd.csv", 'from,to\n"End\\ x0 >= 5: ""*",a\n"End\\ x0 >= 5: ""*",b c\n')
        self.run_tww("export", "dominating-set", "odd.csv", "-k", 1, "-o", "model.lp", "--variables", "names.csv")
        self.assertEqual(self.by_cbc("model.lp"), 3)
        chosen = re.findall(r"(x\d+) +1 ", self.read("answer.txt"))
        names = dict(csv.reader(self.read("names.csv").splitlines()))
        self.assertEqual([names[x] for x in chosen], ['End\\ x0 >= 5: "*'])

    def test_a_threshold_decides(self):
        for threshold, optimum in ((5, 5), (6, None)):
            self.run_tww("export", "dominating-set", "figure.gr", "-k", 1, "--at-least", threshold, "-o", "model.lp")
            self.assertEqual(self.by_glpk("model.lp"), optimum)

    def test_refuses_what_is_no_single_question(self):
        words = ["export", "dominating-set", "figure.gr", "-k", 1]
        self.refuses("--plans", *words, "--plans", 2, "-o", "model.lp")
        self.refuses("--each", *words, "--each", "-o", "model.lp")
        self.refuses(".lp or .mps", *words, "-o", "model.txt")
        self.assertFalse((self.folder / "model.lp").exists())
