"""Times the least sum of distances beside spopt with HiGHS, and beside the heuristic FasterPAM, on one thread each.

Usage: compare_medians.py [SECONDS]. It needs the package, spopt, highspy and kmedoids. Every point is a site and a target.
The peers start from a finished matrix of distances, and we from the points.
"""

import sys
import time
from collections.abc import Callable
from typing import Any

import boost_tww as tww
import kmedoids
import numpy as np
import pulp
from scipy.spatial.distance import cdist
from spopt.locate import PMedian

LIMIT = float(sys.argv[1]) if len(sys.argv) > 1 else 60
MOST_POINTS_FOR_SPOPT = 400  # its model has a variable and a row for each pair
CASES = ((200, 5), (200, 20), (400, 40), (2000, 10), (2000, 200), (10_000, 100), (10_000, 2000))


def timed(call: Callable[..., Any], *arguments: Any, **keywords: Any) -> tuple[Any, float]:
    start = time.perf_counter()
    return call(*arguments, **keywords), time.perf_counter() - start


def clustered_points(count: int) -> Any:
    """Half lie in twenty towns, and half anywhere."""
    rng = np.random.default_rng(count)
    towns = 1000 * rng.random((20, 2))
    return np.vstack([rng.normal(rng.choice(towns, count // 2), 30), 1000 * rng.random((count - count // 2, 2))])


def by_spopt(distances: Any, k: int) -> float | None:
    """None unless the optimum is proven."""
    problem = PMedian.from_cost_matrix(distances, np.ones(len(distances)), k).problem
    problem.solve(pulp.HiGHS(msg=False, timeLimit=LIMIT, gapRel=0, threads=1))
    return problem.objective.value() if problem.sol_status == pulp.LpSolutionOptimal else None


def compare(count: int, k: int) -> None:
    points = clustered_points(count)
    distances = cdist(points, points)
    ours, our_time = timed(tww.least_distance, tww.points(points), k=k, time_limit=LIMIT, threads=1)
    is_proven = ours.status == "optimal"
    cells = [f"{our_time:.2g} s" if is_proven else f"open by {1 - ours.lower_bound / ours.distance:.2%}", "not run"]
    if count <= MOST_POINTS_FOR_SPOPT:
        theirs, their_time = timed(by_spopt, distances, k)
        if is_proven and theirs is not None and not np.isclose(ours.distance, theirs):
            sys.exit(f"our optimum is {ours.distance}, and spopt's {theirs}")
        cells[1] = "open" if theirs is None else f"{their_time:.2g} s"
    found, pam_time = timed(kmedoids.fasterpam, distances, k, random_state=0, n_cpu=1)
    print(f"| {count:,} | {k:,} | {' | '.join(cells)} | {pam_time:.2g} s | {found.loss / ours.distance - 1:+.2%} |", flush=True)


if __name__ == "__main__":
    print("| points | k | boost_tww | spopt | FasterPAM | its sum, against ours |\n" + "| --- " * 6 + "|")
    for case in CASES:
        compare(*case)
