"""The least sum of distances, from every kind of data and back."""

import itertools
import math

import boost_tww as tww
import highspy
import matplotlib
import networkx as nx
import numpy as np
import pandas as pd
import pytest

matplotlib.use("agg")

HOMES = pd.DataFrame({"x": [0, 3, 20, 26], "y": [0, 4, 0, 8], "people": [5, 1, 1, 2]}, index=list("abcd"))


def choices(sites):
    return [list(own) for size in range(len(sites) + 1) for own in itertools.combinations(sites, size)]


@pytest.mark.parametrize("seed", range(30))
def test_a_table_agrees_with_brute_force(seed):
    random = np.random.default_rng(seed)
    km = np.where(random.random((9, 6)) < 0.2, np.inf, (9 * random.random((9, 6))).round(random.choice([0, 2, 15])))
    people, rent = random.integers(1, 9, 9), random.integers(1, 20, 6)
    unreached, fixed = [None, 6.5][seed % 2], [5] if seed % 3 == 0 else []
    long = pd.DataFrame([(s, t, own) for (t, s), own in np.ndenumerate(km)], columns=["from_id", "to_id", "km"])
    data = tww.matrix(km) if seed % 5 else tww.pairs(long[np.isfinite(long["km"])], length="km")
    shared = {"weights": dict(enumerate(people)), "unreached": unreached, "fixed": fixed, "no_pruning": seed % 4 == 0}
    costs = dict(enumerate(rent))

    def paid(chosen):
        return people @ km[:, chosen + fixed].min(axis=1, initial=unreached or np.inf)

    every = choices(range(6 - len(fixed)))
    for found, joins, least in [
            (tww.least_distance(data, k=2, **shared), 0, min(paid(own) for own in every if len(own) == 2)),
            (tww.least_distance(data, budget=25, costs=costs, **shared), 0, min(paid(own) for own in every if rent[own].sum() <= 25)),
            (tww.least_distance(data, costs=costs, **shared), 1, min(paid(own) + rent[own].sum() for own in every))]:
        assert found.status == ("infeasible" if math.isinf(least) else "optimal")
        if found.status == "optimal":
            assert found.distance == pytest.approx(paid(found.vertices))
            assert [found.distance + joins * (found.cost or 0), found.lower_bound] == pytest.approx([least, least])


def test_a_graph_counts_edges_unless_it_is_given_lengths():
    road = nx.path_graph(3)
    nx.set_edge_attributes(road, {(0, 1): 0.1, (1, 2): 0.2}, "length")
    assert tww.least_distance(road, k=1, length="length").distance == 0.3
    with pytest.warns(tww.Note, match="a distance counts edges"):
        assert tww.least_distance(road, k=1).distance == 2


def test_a_radius_leaves_targets_unreached():
    asked = {"k": 1, "radius": 6, "weights": "people"}
    assert tww.least_distance(tww.points(HOMES), **asked).status == "infeasible"
    plan = tww.least_distance(tww.points(HOMES), unreached=50, **asked)
    assert (plan.vertices, plan.distance, plan.value) == (["a"], 155, 6)
    assert plan.plot().get_title() == "66.7% reached, mean distance 0.833"


def test_the_answer_goes_back_as_frames_and_a_map():
    plan = tww.least_distance(tww.points(HOMES), k=2, weights="people")
    targets = plan.targets_frame()
    assert (list(targets["served_by"]), list(targets["distance"]), plan.distance) == (list("aadd"), [0, 5, 10, 0], 15)
    assert "sites_in_reach" not in targets
    without_d = tww.least_distance(tww.points(HOMES), k=0, fixed=["a"], weights="people")
    assert plan.sites_frame()["saves"]["d"] == pytest.approx(without_d.distance - 15)
    assert tww.explain(tww.points(HOMES), plan, weights="people").sites == plan.explain().sites
    assert plan.plot().get_title() == "mean distance 1.67"


def test_series_plans_and_the_callers_rules():
    line = nx.path_graph(5)
    series = tww.solve_each(line, 3, least_distance=True)
    assert [own.distance for own in series] == [None, 6, 3, 2] and series.plot().get_ylabel() == "distance"
    assert [own.distance for own in tww.least_distance(line, k=1, plans=4)] == [6, 7, 7, 10]
    seen = []
    tww.least_distance(line, k=1, start=[0], visitor=seen.append)
    assert (seen[0].distance, seen[-1].distance) == (10, 6)


@pytest.mark.filterwarnings("ignore::boost_tww.Note")
def test_the_files_of_the_literature(tmp_path):
    (tmp_path / "three.tsp").write_text("DIMENSION: 3\nNODE_COORD_SECTION\n1 0 0\n2 2 2\n3 4 4\nEOF\n")
    assert [tww.least_distance(tww.read(tmp_path / "three.tsp"), k=1, whole_distances=how).distance
            for how in (None, "down", "nearest")] == pytest.approx([2 * math.sqrt(8), 4, 6])
    (tmp_path / "graph.txt").write_text("3 3 1\n1 2 1\n2 3 4\n2 1 7\n")
    assert tww.least_distance(tww.read(tmp_path / "graph.txt", format="pmed"), k=1).distance == 11


def test_highs_agrees_on_the_exported_model(tmp_path):
    variables = tww.export(tmp_path / "model.lp", tww.points(HOMES), k=2, weights="people", least_distance=True)
    solver = highspy.Highs()
    solver.silent()
    solver.readModel(str(tmp_path / "model.lp"))
    solver.run()
    taken = {variables[name] for name, value in zip(solver.getLp().col_names_, solver.getSolution().col_value, strict=True)
             if value > 0.5}
    assert solver.getObjectiveValue() == pytest.approx(15)
    assert taken == {"a", "d", ("a", "a"), ("b", "a"), ("c", "d"), ("d", "d")}


@pytest.mark.parametrize("ask, cause", [
    (lambda: tww.least_distance(tww.sets({"a": [1]}), k=1), "no distances"),
    (lambda: tww.least_distance(nx.path_graph(3)), "needs k, budget or costs"),
    (lambda: tww.least_distance(tww.pairs(pd.DataFrame({"u": [1], "v": [2], "km": ["far"]})), k=1, length="km"), "under 'km'"),
    (lambda: tww.least_distance(nx.path_graph(3), k=1, whole_distances="down"), "only for points"),
    (lambda: tww.least_distance(nx.path_graph(3), k=1, unreached=-1), "unreached"),
    (lambda: tww.solve(nx.path_graph(3), k=1, unreached=5), "unreached")])
def test_refusals(ask, cause):
    with pytest.raises(ValueError, match=cause):
        ask()
