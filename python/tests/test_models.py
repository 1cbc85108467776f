"""Each of spopt's covering models, its p-center and its p-median, on generated cases. HiGHS solves them for spopt."""

import boost_tww as tww
import highspy
import networkx as nx
import numpy as np
import pulp
import pytest
from spopt.locate import LSCP, LSCPB, MCLP, PCenter, PMedian

pytestmark = pytest.mark.filterwarnings("ignore::DeprecationWarning")  # spopt's use of PuLP

RADIUS = 0.55


@pytest.fixture(params=range(4))
def rng(request):
    return np.random.default_rng(request.param)


@pytest.fixture
def distances(rng):
    clients, sites = rng.random((40, 2)), rng.random((16, 2))
    return np.linalg.norm(clients[:, None] - sites[None], axis=2)


def optimum(model):
    return pytest.approx(model.solve(pulp.HiGHS(msg=False, gapRel=0), results=False).problem.objective.value())


def test_set_covering(distances):
    assert tww.solve_least(tww.matrix(distances), radius=RADIUS).k == optimum(LSCP.from_cost_matrix(distances, RADIUS))


def test_maximal_covering_with_float_weights_and_open_sites(distances, rng):
    people, is_open = rng.random(40) * 1000, (np.arange(16) == 3).astype(int)
    ours = tww.solve(tww.matrix(distances), k=2, radius=0.25, weights=people, fixed=is_open)
    assert ours.value == optimum(MCLP.from_cost_matrix(distances, people, 0.25, 3, predefined_facilities_arr=is_open))
    assert 0 < ours.rounding < 1e-4


def test_backup_covering(distances):
    n, fewest = len(distances), tww.solve_least(tww.matrix(distances), radius=RADIUS).k
    plan = tww.solve(tww.matrix(np.vstack([distances, distances])), k=fewest, radius=RADIUS,
                     times=[1] * n + [2] * n, weights=[n + 1] * n + [1] * n)
    ours = plan.value - n * (n + 1)
    theirs = LSCPB.from_cost_matrix(distances, RADIUS, pulp.HiGHS(msg=False))
    # spopt's objective also counts each target that has only one site in reach.
    ours += np.count_nonzero((distances <= RADIUS).sum(axis=1) == 1)
    assert ours == pytest.approx(theirs.solve(results=False).problem.objective.value())


def test_p_center(distances):
    few = distances[:20, :10]
    assert tww.least_radius(tww.matrix(few), k=3).radius == optimum(PCenter.from_cost_matrix(few, 3))


def test_p_median(distances, rng):
    few, people = distances[:20, :10], rng.random(20) * 1000
    assert tww.least_distance(tww.matrix(few), k=3, weights=people).distance == optimum(PMedian.from_cost_matrix(few, people, 3))


@pytest.mark.parametrize("call, key, keywords", [
    (tww.solve, "value", {"k": 3, "length": "km", "rings": {0.3: 1, 0.7: 0.4}, "weights": "people"}),
    (tww.solve, "value", {"budget": 4.5, "costs": "price", "times": 2, "radius": 2}),
    (tww.solve, "value", {"k": 4, "problem": "vertex-cover", "edge_weights": "km"}),
    (tww.solve_least, "cost", {"costs": "price", "weights": "people", "at_least": "80%"}),
    (tww.least_radius, "radius", {"k": 3, "length": "km"})])
def test_highs_agrees_on_the_exported_model(call, key, keywords, rng, tmp_path):
    graph = nx.connected_watts_strogatz_graph(24, 4, 0.2, seed=int(rng.integers(99)))
    for own in graph.nodes.values():
        own.update(people=rng.random(), price=1 + rng.random())
    for own in graph.edges.values():
        own["km"] = rng.integers(1, 6) / 10
    goal = {"cost": {"least": True}, "radius": {"least_radius": True}}.get(key, {})
    variables = tww.export(tmp_path / "model.lp", graph, **keywords, **goal)
    solver = highspy.Highs()
    solver.silent()
    solver.setOptionValue("mip_rel_gap", 0)
    solver.readModel(str(tmp_path / "model.lp"))
    solver.run()
    assert getattr(call(graph, **keywords), key) == pytest.approx(solver.getObjectiveValue())
    assert list(variables.values()) == list(graph)
