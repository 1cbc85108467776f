#!/usr/bin/env python3
"""Times tww, HiGHS and OR-Tools' CP-SAT on the same problems, one thread each.

No time includes reading the graph or building a model. The exit status is 1 if the solvers
contradict each other. Needs the packages in requirements.txt.
"""

import argparse
import json
import math
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import highspy
import numpy as np
import scipy.sparse
import scipy.spatial
from ortools.sat.python import cp_model


def generated_graphs():
    """Yields a name, the number of vertices and an array of edges."""
    random = np.random.default_rng(0)
    points = scipy.spatial.KDTree(random.random((3000, 2)))
    yield "geometric", 3000, points.query_pairs(0.025, output_type="ndarray")

    ends = [0, 1]
    for vertex in range(2, 3000):
        for other in random.integers(len(ends), size=2):
            ends += [vertex, ends[other]]
    yield "preferential", 3000, np.reshape(ends, (-1, 2))

    yield "uniform", 1000, random.integers(1000, size=(3000, 2))

    yield "grid", 225, grid_edges(15)

    streets = grid_edges(60)
    yield "streets", 3600, streets[random.random(len(streets)) < 0.75]


def grid_edges(side):
    cells = np.arange(side * side).reshape(side, side)
    return np.vstack([np.c_[rows[:-1].ravel(), rows[1:].ravel()] for rows in (cells, cells.T)])


def stored_graphs(paths):
    for given in paths:
        for path in sorted(given.glob("*.gr")) if given.is_dir() else [given]:
            header, *rows = (line.split() for line in path.read_text().splitlines() if line.strip() and line[0] != "c")
            yield path.stem, int(header[2]), np.array(rows, dtype=int).reshape(-1, 2) - 1


class Question:
    """With k None it asks for the fewest vertices that reach everything, and is worth minus their number."""

    def __init__(self, order, edges, problem, k, weights):
        self.order, self.edges, self.problem, self.k = order, edges, problem, k
        numbers = np.repeat(np.arange(len(edges)), 2)
        ends = scipy.sparse.csr_matrix((np.ones(numbers.size), (numbers, edges.ravel())), (len(edges), order))
        if problem == "vertex-cover":
            self.reach, self.weights = ends, np.ones(len(edges), dtype=int)
        else:
            self.reach, self.weights = (ends.T @ ends + scipy.sparse.eye(order)).sign().tocsr(), weights

    def answer(self, chosen, proven, seconds):
        """`chosen` has a 0 or 1 for each vertex, or is None."""
        value = None
        if chosen is not None:
            value = -int(chosen.sum()) if self.k is None else int(self.weights[self.reach @ chosen > 0].sum())
        return {"value": value, "proven": proven, "seconds": seconds}


def highs_model(q, limit):
    """A target counts up to the number of chosen vertices that reach it, and at most once."""
    targets = q.reach.shape[0]
    if q.k is None:
        matrix, costs, lower, upper = q.reach, np.ones(q.order), np.ones(targets), np.full(targets, np.inf)
    else:
        matrix = scipy.sparse.bmat([[np.ones((1, q.order)), None], [q.reach, -scipy.sparse.eye(targets)]]).tocsr()
        costs = np.r_[np.zeros(q.order), -q.weights]
        lower, upper = np.r_[q.k, np.zeros(targets)], np.r_[q.k, np.full(targets, np.inf)]
    solver = highspy.Highs()
    for name, value in {"output_flag": False, "threads": 1, "time_limit": limit, "mip_rel_gap": 0.0}.items():
        solver.setOptionValue(name, value)
    solver.addVars(costs.size, np.zeros(costs.size), np.ones(costs.size))
    solver.changeColsCost(costs.size, np.arange(costs.size), costs)
    solver.changeColsIntegrality(q.order, np.arange(q.order), np.full(q.order, highspy.HighsVarType.kInteger))
    solver.addRows(lower.size, lower, upper, matrix.nnz, matrix.indptr, matrix.indices, matrix.data)
    return solver


def by_highs(q, limit):
    solver = highs_model(q, limit)
    start = time.perf_counter()
    solver.run()
    seconds, found = time.perf_counter() - start, solver.getSolution()
    chosen = np.round(found.col_value[:q.order]) if found.value_valid else None
    return q.answer(chosen, solver.getModelStatus() == highspy.HighsModelStatus.kOptimal, seconds)


def by_cp_sat(q, limit):
    model = cp_model.CpModel()
    chosen = [model.new_bool_var("") for _ in range(q.order)]
    reachers = [[chosen[v] for v in row] for row in np.split(q.reach.indices, q.reach.indptr[1:-1])]
    if q.k is None:
        for some in reachers:
            model.add_bool_or(some)
        model.minimize(sum(chosen))
    else:
        reached = [model.new_bool_var("") for _ in reachers]
        for some, target in zip(reachers, reached):
            model.add_bool_or([*some, ~target])
        model.add(sum(chosen) == q.k)
        model.maximize(cp_model.LinearExpr.weighted_sum(reached, q.weights.tolist()))
    solver = cp_model.CpSolver()
    solver.parameters.num_workers = 1
    solver.parameters.max_time_in_seconds = limit
    solver.parameters.linearization_level = 2  # with one worker, clauses are otherwise left out of the relaxation
    status = solver.solve(model)
    solved = status in (cp_model.OPTIMAL, cp_model.FEASIBLE)
    return q.answer(np.array([solver.value(x) for x in chosen]) if solved else None, status == cp_model.OPTIMAL,
                    solver.wall_time)


def by_tww(q, options):
    with tempfile.TemporaryDirectory() as folder:
        np.savetxt(f"{folder}/graph.gr", q.edges + 1, "%d", header=f"p tww {q.order} {len(q.edges)}", comments="")
        words = [options.tww, "solve", q.problem, f"{folder}/graph.gr", *(["--least"] if q.k is None else ["-k", q.k]),
                 "--json", "--threads", 1, "--time-limit", options.time_limit]
        if options.weights:
            np.savetxt(f"{folder}/weights", np.c_[1:q.order + 1, q.weights], "%d")
            words += ["--weights", f"{folder}/weights"]
        answer = json.loads(subprocess.check_output(list(map(str, words))))
    value, bound = (-answer["k"], -answer["lower_bound"]) if q.k is None else (answer["value"], answer["upper_bound"])
    return {"value": value, "bound": bound, "proven": answer["status"] == "optimal", "seconds": answer["seconds"]}


def cell(answer):
    if answer["proven"]:
        return f"{answer['seconds']:.2g}"
    return "nothing" if answer["value"] is None else f"open at {abs(answer['value'])}"


def contradicts(ours, theirs):
    return theirs["value"] is not None and (theirs["value"] > ours["bound"]
                                            or (theirs["proven"] and ours["value"] > theirs["value"]))


def parse_options():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("graphs", nargs="*", type=Path, help="PACE files or folders of them (default: generated graphs)")
    parser.add_argument("-k", action="append",
                        help="a number, a share of the vertices such as 20%%, or 'least'; may be repeated (default: 50)")
    parser.add_argument("--problem", action="append", choices=["dominating-set", "vertex-cover"])
    parser.add_argument("--weights", type=int, metavar="MOST", help="dominating set with random weights from 1 to MOST")
    parser.add_argument("--time-limit", type=float, default=10)
    parser.add_argument("--tww", default=Path(__file__).resolve().parent.parent / "build/tww")
    return parser.parse_args()


def main():
    options = parse_options()
    print("| graph | problem | k | our answer | tww | HiGHS | CP-SAT |")
    ratios, contradictions = [], 0
    for name, order, listed in stored_graphs(options.graphs) if options.graphs else generated_graphs():
        edges = np.unique(np.sort(listed[listed[:, 0] != listed[:, 1]]), axis=0)
        weights = np.random.default_rng(0).integers(1, options.weights or 1, order, endpoint=True)
        for problem in ["dominating-set"] if options.weights else options.problem or ["dominating-set", "vertex-cover"]:
            for word in options.k or ["50"]:
                k = None if word == "least" else order * int(word[:-1]) // 100 if word[-1] == "%" else min(int(word), order)
                question = Question(order, edges, problem, k, weights)
                ours = by_tww(question, options)
                peers = [peer(question, options.time_limit) for peer in (by_highs, by_cp_sat)]
                wrong = any(contradicts(ours, theirs) for theirs in peers)
                contradictions += wrong
                ratios.append(min(theirs["seconds"] for theirs in peers) / ours["seconds"])
                print(f"| {name} | {problem} | {'least' if k is None else k} | {abs(ours['value'])} |",
                      " | ".join(map(cell, [ours, *peers])), "|" + " CONTRADICTION" * wrong, flush=True)
    print(f"Geometric mean of the faster peer / tww: {statistics.geometric_mean(ratios) if ratios else math.nan:.3g}")
    return 1 if contradictions else 0


if __name__ == "__main__":
    sys.exit(main())
