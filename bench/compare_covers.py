#!/usr/bin/env python3
"""Times tww and HiGHS on least covers, one thread each, and prints a table.

The files are OR-Library's set cover problems (scp*, rail*), or PACE's dominating set (.gr) and
hitting set (.hgr) instances, plain or packed with xz. Without files it makes dense random graphs.
No time includes reading a file or building a model. The exit status is 1 if the solvers contradict
each other. Needs the packages in requirements.txt.
"""

import argparse
import json
import lzma
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import highspy
import numpy as np
import scipy.sparse


@dataclass
class Cover:
    name: str
    reach: scipy.sparse.csr_matrix  # a row for each target, and a column for each site
    costs: np.ndarray


@dataclass
class Answer:
    bound: int
    cost: int | None
    seconds: float

    def __str__(self) -> str:
        return f"{self.seconds:.2g} s" if self.cost == self.bound else f"{self.bound}..{self.cost}"


def incidence(rows: list[list[int]], columns: int) -> scipy.sparse.csr_matrix:
    """From lists of column numbers, which count from 1."""
    starts = np.cumsum([0, *map(len, rows)])
    return scipy.sparse.csr_matrix((np.ones(starts[-1]), np.concatenate(rows) - 1, starts), (len(rows), columns))


def read_cover(path: Path) -> Cover:
    text = (lzma.decompress(path.read_bytes()) if path.suffix == ".xz" else path.read_bytes()).decode()
    name = path.name.split(".")[0]
    if name.startswith(("scp", "rail")):
        words = map(int, text.split())
        targets, sites = next(words), next(words)

        def counted_list() -> list[int]:
            return [next(words) for _ in range(next(words))]

        if name.startswith("scp"):
            costs = np.array([next(words) for _ in range(sites)])
            return Cover(name, incidence([counted_list() for _ in range(targets)], sites), costs)
        columns = [(next(words), counted_list()) for _ in range(sites)]
        reach = incidence([rows for _, rows in columns], targets).T.tocsr()
        return Cover(name, reach, np.array([cost for cost, _ in columns]))
    header, *lines = (line.split() for line in text.splitlines() if line.strip() and line[0] != "c")
    reach = incidence([list(map(int, line)) for line in lines], int(header[2]))
    if header[1] == "ds":
        reach = (reach.T @ reach + scipy.sparse.eye(reach.shape[1])).sign().tocsr()
    return Cover(name, reach, np.ones(reach.shape[1], int))


def dense_graphs() -> Iterator[Cover]:
    random = np.random.default_rng(0)
    for order, degree in (200, 70), (250, 70), (300, 130), (400, 160), (400, 70):
        edges = np.triu(random.random((order, order)) < degree / order)
        reach = scipy.sparse.csr_matrix(edges | edges.T | np.eye(order, dtype=bool), dtype=float)
        yield Cover(f"{order} vertices of degree {degree}", reach, np.ones(order, int))


def by_highs(cover: Cover, limit: float) -> Answer:
    (targets, sites), reach = cover.reach.shape, cover.reach
    solver = highspy.Highs()
    for name, value in ("output_flag", False), ("threads", 1), ("time_limit", limit), ("mip_rel_gap", 0.0):
        solver.setOptionValue(name, value)
    solver.addVars(sites, np.zeros(sites), np.ones(sites))
    solver.changeColsCost(sites, np.arange(sites), cover.costs)
    solver.changeColsIntegrality(sites, np.arange(sites), np.full(sites, highspy.HighsVarType.kInteger))
    solver.addRows(targets, np.ones(targets), np.full(targets, np.inf), reach.nnz, reach.indptr, reach.indices, reach.data)
    start = time.perf_counter()
    solver.run()
    seconds, info = min(time.perf_counter() - start, limit), solver.getInfo()
    cost = round(info.objective_function_value) if solver.getSolution().value_valid else None
    return Answer(int(np.ceil(max(info.mip_dual_bound, 0) - 1e-6)), cost, seconds)


def by_tww(cover: Cover, program: Path, limit: float) -> Answer:
    targets, sites = cover.reach.nonzero()
    with tempfile.TemporaryDirectory() as folder:
        np.savetxt(f"{folder}/reach.csv", np.c_[sites, targets], "%d", ",", header="source,target", comments="")
        used = np.unique(sites)
        np.savetxt(f"{folder}/costs.csv", np.c_[used, cover.costs[used]], "%d", ",", header="name,cost", comments="")
        words = [program, "solve", "dominating-set", f"{folder}/reach.csv", "--two-sided", "--least",
                 "--costs", f"{folder}/costs.csv", "--json", "--threads", 1, "--time-limit", limit]
        answer = json.loads(subprocess.run(list(map(str, words)), check=True, capture_output=True).stdout)
    chosen = np.isin(np.arange(len(cover.costs)), list(map(int, answer["vertices"])))
    if (cover.reach @ chosen).min() < 1:
        sys.exit(f"{cover.name}: tww's sites are no cover")
    return Answer(answer["lower_bound"], int(cover.costs[chosen].sum()), answer["seconds"])


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="*", type=Path)
    parser.add_argument("--time-limit", type=float, default=10)
    parser.add_argument("--tww", type=Path, default=Path(__file__).resolve().parent.parent / "build/tww")
    options = parser.parse_args()
    print("| file | our cost | tww | HiGHS |")
    ratios, contradictions = [], 0
    for cover in map(read_cover, options.files) if options.files else dense_graphs():
        ours, theirs = by_tww(cover, options.tww, options.time_limit), by_highs(cover, options.time_limit)
        wrong = any(one.cost is not None and one.cost < other.bound for one, other in ((ours, theirs), (theirs, ours)))
        contradictions += wrong
        if ours.cost == ours.bound:
            ratios.append(theirs.seconds / ours.seconds)
        print(f"| {cover.name} | {ours.cost} | {ours} | {theirs} |" + " CONTRADICTION" * wrong, flush=True)
    if ratios:
        print(f"HiGHS / tww over the {len(ratios)} that tww proves, geometric mean: {statistics.geometric_mean(ratios):.3g}")
    return 1 if contradictions else 0


if __name__ == "__main__":
    sys.exit(main())
