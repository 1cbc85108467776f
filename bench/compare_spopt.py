"""Times the Python package beside spopt with HiGHS, from a distance matrix to an answer, on one thread each.

Usage: compare_spopt.py [SECONDS]. It needs the package, spopt and highspy.
"""

import sys
import time
from collections.abc import Callable
from functools import partial
from typing import Any

import boost_tww as tww
import networkx as nx
import numpy as np
import pulp
from scipy import sparse
from spopt.locate import LSCP, MCLP, PCenter

LIMIT = float(sys.argv[1]) if len(sys.argv) > 1 else 60
RADIUS = 0.12  # in a unit square


def timed(call: Callable[[], Any]) -> tuple[Any, float]:
    start = time.perf_counter()
    return call(), time.perf_counter() - start


def by_spopt(make: Callable[[], Any]) -> float | None:
    """None unless the optimum is proven."""
    problem = make().problem
    problem.solve(pulp.HiGHS(msg=False, timeLimit=LIMIT, gapRel=0, threads=1))
    return problem.objective.value() if problem.sol_status == pulp.LpSolutionOptimal else None


def by_us(call: Callable[..., tww.Result], key: str, distances: Any, **keywords: Any) -> float | None:
    result = call(tww.matrix(distances), time_limit=LIMIT, threads=1, **keywords)
    return getattr(result, key) if result.status == "optimal" else None


def compare(targets: int, sites: int) -> None:
    rng = np.random.default_rng(targets)
    distances = np.linalg.norm(rng.random((targets, 1, 2)) - rng.random((1, sites, 2)), axis=2)
    people = rng.integers(1, 1000, targets)
    reach = max(RADIUS, distances.min(axis=1).max())
    models = {"MCLP": (partial(by_us, tww.solve, "value", distances, k=10, radius=RADIUS, weights=people),
                       partial(MCLP.from_cost_matrix, distances, people, RADIUS, 10)),
              "LSCP": (partial(by_us, tww.solve_least, "k", distances, radius=reach),
                       partial(LSCP.from_cost_matrix, distances, reach))}
    if targets <= 200:  # spopt's model has a variable for each pair
        models["PCenter"] = (partial(by_us, tww.least_radius, "radius", distances, k=10),
                             partial(PCenter.from_cost_matrix, distances, 10))
    for name, (solve, make) in models.items():
        ours, our_time = timed(solve)
        theirs, their_time = timed(partial(by_spopt, make))
        if ours is not None and theirs is not None and not np.isclose(ours, theirs):
            sys.exit(f"{name}: our optimum is {ours}, and spopt's {theirs}")
        times = [f"{seconds:.3f}" if found is not None else "open" for found, seconds in ((ours, our_time), (theirs, their_time))]
        print(f"| {name} | {targets} | {sites} | {times[0]} | {times[1]} |", flush=True)


def time_handover() -> None:
    """With k = 0 there is nothing to solve."""
    entries = sparse.random_array((100_000, 10_000), density=0.01, format="csr", rng=np.random.default_rng(0)).astype(bool)
    print(f"sparse matrix with 10^7 entries: {timed(lambda: tww.solve(tww.matrix(entries), k=0))[1]:.2f} s")
    graph = nx.gnm_random_graph(200_000, 1_000_000, seed=0)
    print(f"NetworkX graph with 10^6 edges: {timed(lambda: tww.solve(graph, k=0))[1]:.2f} s")


if __name__ == "__main__":
    print("| model | targets | sites | boost_tww | spopt |\n| --- | --- | --- | --- | --- |")
    for size in ((200, 50), (1000, 200), (5000, 500)):
        compare(*size)
    time_handover()
