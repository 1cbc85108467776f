#!/usr/bin/python3
"""Times tww and the integer programming solver HiGHS on the same problems, one thread each.

Neither time includes reading the graph, and HiGHS's does not include building its model.
The exit status is 1 if the two contradict each other. Needs SciPy 1.9 or later.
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

import numpy as np
import scipy.optimize
import scipy.sparse
import scipy.spatial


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

    cells = np.arange(225).reshape(15, 15)
    yield "grid", 225, np.vstack([np.c_[side[:-1].ravel(), side[1:].ravel()] for side in (cells, cells.T)])


def stored_graphs(paths):
    for given in paths:
        for path in sorted(given.glob("*.gr")) if given.is_dir() else [given]:
            header, *rows = (line.split() for line in path.read_text().splitlines() if line.strip() and line[0] != "c")
            yield path.stem, int(header[2]), np.array(rows, dtype=int).reshape(-1, 2) - 1


def by_highs(order, edges, problem, k, weights, limit):
    """A target counts up to the number of chosen vertices that reach it, and at most once."""
    numbers = np.repeat(np.arange(len(edges)), 2)
    ends = scipy.sparse.csr_matrix((np.ones(numbers.size), (numbers, edges.ravel())), (len(edges), order))
    if problem == "vertex-cover":
        reach, weights = ends, np.ones(len(edges))
    else:
        reach = (ends.T @ ends + scipy.sparse.eye(order)).sign()
    targets = reach.shape[0]
    matrix = scipy.sparse.bmat([[np.ones((1, order)), None], [-reach, scipy.sparse.eye(targets)]])
    rows = scipy.optimize.LinearConstraint(matrix, [k] + [-np.inf] * targets, [k] + [0] * targets)
    start = time.perf_counter()
    found = scipy.optimize.milp(np.r_[np.zeros(order), -weights], constraints=rows, bounds=(0, 1),
                                integrality=np.arange(order + targets) < order,
                                options={"time_limit": limit, "mip_rel_gap": 0})
    seconds = time.perf_counter() - start
    value = 0 if found.x is None else int(weights[reach @ found.x[:order].round() > 0].sum())
    return {"value": value, "proven": found.status == 0, "seconds": seconds}


def by_tww(options, order, edges, problem, k, weights):
    with tempfile.TemporaryDirectory() as folder:
        np.savetxt(f"{folder}/graph.gr", edges + 1, "%d", header=f"p tww {order} {len(edges)}", comments="")
        words = [options.tww, "solve", problem, f"{folder}/graph.gr", "-k", k, "--json", "--threads", 1,
                 "--time-limit", options.time_limit]
        if options.weights:
            np.savetxt(f"{folder}/weights", np.c_[1:order + 1, weights], "%d")
            words += ["--weights", f"{folder}/weights"]
        answer = json.loads(subprocess.check_output(list(map(str, words))))
    return {**answer, "proven": answer["status"] == "optimal"}


def cells(answer):
    return f"{answer['value']}{'' if answer['proven'] else ' (unproven)'} | {answer['seconds']:.3g}"


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("graphs", nargs="*", type=Path, help="PACE files or folders of them (default: generated graphs)")
    parser.add_argument("-k", type=int, action="append", help="may be repeated (default: 20 and 50)")
    parser.add_argument("--weights", type=int, metavar="MOST", help="dominating set with random weights from 1 to MOST")
    parser.add_argument("--time-limit", type=float, default=20)
    parser.add_argument("--tww", default=Path(__file__).resolve().parent.parent / "build/tww")
    options = parser.parse_args()

    print("| graph | problem | k | tww | seconds | HiGHS | seconds | ratio |")
    ratios, contradictions = [], 0
    for name, order, listed in stored_graphs(options.graphs) if options.graphs else generated_graphs():
        edges = np.unique(np.sort(listed[listed[:, 0] != listed[:, 1]]), axis=0)
        weights = np.random.default_rng(0).integers(1, options.weights or 1, order, endpoint=True)
        for problem in ["dominating-set"] + ([] if options.weights else ["vertex-cover"]):
            for k in (k for k in options.k or [20, 50] if k <= order):
                ours = by_tww(options, order, edges, problem, k, weights)
                theirs = by_highs(order, edges, problem, k, weights, options.time_limit)
                wrong = theirs["value"] > ours["upper_bound"] or (theirs["proven"] and ours["value"] > theirs["value"])
                contradictions += wrong
                ratios.append(theirs["seconds"] / ours["seconds"])
                print(f"| {name} | {problem} | {k} | {cells(ours)} | {cells(theirs)} | {ratios[-1]:.3g} |"
                      + " CONTRADICTION" * wrong, flush=True)
    print(f"Geometric mean of HiGHS / tww: {statistics.geometric_mean(ratios) if ratios else math.nan:.3g}")
    return 1 if contradictions else 0


if __name__ == "__main__":
    sys.exit(main())
