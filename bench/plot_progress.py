#!/usr/bin/env python3
"""Draws the value and the bound against time, for tww and HiGHS, on a generated city. One thread each.

Needs the packages in requirements.txt.
"""

import argparse
from pathlib import Path

import matplotlib.pyplot as plt
import numpy as np
import scipy.spatial

from compare_solvers import Question, by_tww, highs_model

ROOT = Path(__file__).resolve().parent.parent


def city(k):
    """3,000 blocks with uneven numbers of people. A site reaches some 45 of them."""
    random = np.random.default_rng(0)
    edges = scipy.spatial.KDTree(random.random((3000, 2))).query_pairs(0.07, output_type="ndarray")
    return Question(3000, edges, "dominating-set", k, np.ceil(random.lognormal(5.5, 0.9, 3000)).astype(int))


def trace_tww(question, options):
    """One thread repeats itself, so runs with ever longer limits lie on one curve."""
    points = []
    for limit in options.seconds / 2.0 ** np.arange(6, -1, -1):
        answer = by_tww(question, argparse.Namespace(tww=options.tww, time_limit=limit, weights=True))
        points.append((answer["seconds"], answer["value"], answer["bound"]))
    return np.array(points)


def trace_highs(question, options):
    points = []
    solver = highs_model(question, options.seconds)
    solver.cbMipInterrupt.subscribe(
        lambda event: points.append((event.data_out.running_time, -event.data_out.mip_primal_bound, -event.data_out.mip_dual_bound)))
    solver.run()
    info = solver.getInfo()
    return np.array([*points, (solver.getRunTime(), -info.objective_function_value, -info.mip_dual_bound)])


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("-k", type=int, default=60)
    parser.add_argument("--seconds", type=float, default=20)
    parser.add_argument("--tww", default=ROOT / "build/tww")
    parser.add_argument("-o", "--output", default=ROOT / "docs/progress.svg")
    options = parser.parse_args()
    question = city(options.k)
    traces = {"tww": trace_tww(question, options), "HiGHS": trace_highs(question, options)}
    best = max(trace[-1, 1] for trace in traces.values())

    plt.rcParams["svg.fonttype"] = "none"
    figure, axes = plt.subplots(figsize=(6.5, 3.6), layout="constrained")
    for (name, trace), colour in zip(traces.items(), ["#1f5fa8", "#c8642a"]):
        seconds, value, bound = trace[:, 0], 100 * (trace[:, 1] / best - 1), 100 * (trace[:, 2] / best - 1)
        axes.step(seconds, value, where="post", marker="o", markersize=3, color=colour, label=f"{name}, value")
        axes.step(seconds, bound, where="post", marker="o", markersize=3, color=colour, linestyle="--", label=f"{name}, bound")
        print(f"{name}: value {value[-1]:+.3f}%, bound {bound[-1]:+.3f}%")
    axes.set(xscale="log", xlim=(options.seconds / 64, options.seconds), xlabel="seconds", ylabel="% above the best value")
    axes.set_yscale("symlog", linthresh=1)
    axes.set_ylim(-100, 100)
    axes.yaxis.set_major_formatter("{x:g}")
    axes.xaxis.set_major_formatter("{x:g}")
    axes.legend(ncols=2, fontsize="small")
    figure.savefig(options.output, metadata={"Date": None})


if __name__ == "__main__":
    main()
