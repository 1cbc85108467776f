"""The caller's objects are taken as they are, or refused by name."""

import math
import pickle

import boost_tww as tww
import geopandas
import networkx as nx
import numpy as np
import pandas as pd
import pytest
import shapely
from matplotlib.figure import Figure
from scipy import sparse


@pytest.fixture
def road():
    graph = nx.path_graph(["a", ("b", 2), 3, "d"])
    nx.set_node_attributes(graph, dict(zip(graph, [1, 2, 4, 8], strict=True)), "people")
    return graph


def test_every_form_of_weights(road):
    backwards = pd.Series([8, 4, 2, 1], index=["d", 3, ("b", 2), "a"])
    for weights in ("people", backwards, backwards.to_dict(), [1, 2, 4, 8], np.array([1, 2, 4, 8], dtype=np.uint8)):
        result = tww.solve(road, k=1, weights=weights)
        assert (result.value, result.vertices) == (14, [3])
        assert isinstance(result.value, int)


def test_every_form_of_a_set(road):
    flags = pd.Series([False, False, False, True], index=["d", 3, ("b", 2), "a"])
    for given in (["a"], {"a"}, iter(["a"]), flags, flags.astype(int), {"a": True, "d": False}, [1, 0, 0, 0], pd.Series(["a"])):
        assert tww.solve(road, k=1, candidates=given).vertices == ["a"]


@pytest.mark.parametrize("keywords, cause", [
    ({"weights": pd.Series([1, 2, 3, 4])}, "weights: 0 is not a node"),
    ({"weights": pd.Series([1, 2], index=["a", "a"])}, "'a' is given twice"),
    ({"weights": {"d": math.nan}}, "'d' has no number"),
    ({"weights": [1, -1, 1, 1]}, r"\('b', 2\) has -1"),
    ({"weights": [1, 1, "many", 1]}, "3 has 'many'"),
    ({"weights": [1, 2]}, "2 values"),
    ({"weights": "poeple"}, "no node has the attribute 'poeple'"),
    ({"costs": {"a": 1}}, r"costs: the node \('b', 2\) has no number"),
    ({"times": {"a": 1.5}}, "'a' has 1.5"),
    ({"fixed": ["z"]}, "fixed: 'z' is not a node"),
    ({"length": "km", "radius": 1}, r"the edge \('a', \('b', 2\)\) has no number"),
    ({"radius": 1.5}, "radius"),
    ({"rings": [1, 2]}, "rings must be pairs"),
    ({"problem": "clique"}, "problem must be one of"),
    ({"at_least": "most"}, "at_least"),
    ({"at_least": [1]}, "at_least"),
    ({"time_limit": -1}, "time_limit"),
    ({"budget": 3}, "k excludes budget"),
    ({"problem": "vertex-cover", "times": 2}, "vertex cover has no targets")])
def test_bad_input_is_named(road, keywords, cause):
    with pytest.raises(ValueError, match=cause):
        tww.solve(road, k=1, **keywords)


def test_notes_are_warnings_at_the_callers_line(road):
    with pytest.warns(tww.Note, match="3 of 4 have none") as seen:
        assert tww.solve(road, k=1, weights={"d": 5}).value == 5
    assert seen[0].filename == __file__


def test_one_way_streets_and_parallel_edges():
    streets = nx.MultiDiGraph()
    streets.add_weighted_edges_from([("a", "b", 9), ("a", "b", 0.1), ("b", "c", 0.2), ("d", "c", 0.1)], "km")
    by_key = pd.Series(nx.get_edge_attributes(streets, "km")).iloc[::-1]
    for length in ("km", by_key, [9, 0.1, 0.2, 0.1]):
        result = tww.solve(streets, k=1, length=length, radius=0.3)
        assert (result.value, result.vertices) == (3, ["a"])
    assert tww.solve(streets, k=1, length="km", radius=0.3, directed=False).value == 4
    assert tww.least_radius(streets, k=1, length="km", at_least=3).radius == 0.3


def test_floats():
    alone = nx.empty_graph(3)
    exact = tww.solve(alone, k=2, weights=np.array([0.1, 0.2, 0.05], dtype=np.float32))
    assert (exact.value, exact.resolution, exact.rounding) == (0.3, 0.01, 0)
    thirds = tww.solve(alone, budget=2, costs=[2 / 3] * 3)
    assert thirds.value == 3 and 0 < thirds.cost_rounding < 1e-9
    assert tww.solve_least(alone, weights=[1 / 3] * 3, at_least=2 / 3).k == 2
    for size in (1e-200, 1e200):
        assert tww.solve(alone, k=1, weights=[size, 3 * size, 2 * size]).value == pytest.approx(3 * size, rel=1e-9, abs=0)


def test_matrices():
    table = pd.DataFrame({"x": [0, 5, np.nan], "y": [np.inf, 1, 2]}, index=["p", "q", "r"])
    for data in (tww.matrix(table), tww.matrix(table.T, transpose=True), tww.matrix(table.astype("Float64"))):
        result = tww.solve(data, k=1, radius=5, weights={"r": 1, "q": 1, "p": 7})
        assert (result.value, result.vertices) == (8, ["x"])
        assert tww.least_radius(data, k=1).status == "infeasible"
        assert tww.solve_least(data, radius=1).unreachable == ["r"]
    with pytest.raises(ValueError, match="target 'q' and the site 'x' have 5.0"):
        tww.solve(tww.matrix(table), k=1)


def test_a_stored_zero_is_a_distance_but_no_reach():
    stored = sparse.coo_array(([0, 1, 1], ([0, 1, 2], [0, 0, 1])), shape=(4, 2))
    assert tww.solve(tww.matrix(stored), k=1, radius=1).value == 2
    assert tww.solve_least(tww.matrix(stored)).unreachable == [0, 3]


def test_sets():
    family = tww.sets({"x": (t for t in "ab"), "y": {"c"}})
    assert tww.solve_least(family, weights={"a": 1, "b": 1, "c": 1, "far": 1}).unreachable == ["far"]
    assert tww.solve(tww.sets([[2], [0, 1]]), k=1, weights=[1, 1, 5]).vertices == [0]


def test_points():
    towns = pd.DataFrame({"lat": [0, 0], "lon": [0, 1], "people": [1, 5]}, index=["w", "e"])
    assert tww.least_radius(tww.points(towns), k=1).radius == pytest.approx(111_195, abs=1)
    result = tww.solve(tww.points(towns, {"s": (0, 0), "t": (1, 0)}), k=1, radius=10, weights="people")
    assert (result.value, result.vertices) == (5, ["t"])
    with pytest.raises(ValueError, match="'n' is at"):
        tww.points({"n": (0, 95)}, lonlat=True)


def test_files(tmp_path):
    (tmp_path / "roads.csv").write_text("from,to,km\na,b,1.5\nb,c,4\n")
    (tmp_path / "towns.csv").write_text("name,x,y,people,open\np,0,0,2.5,yes\nq,9,0,1,no\nr,20,0,4,no\n")
    with pytest.warns(tww.Note):
        assert tww.least_radius(tww.read(tmp_path / "roads.csv"), k=1, length="km").radius == 4
    towns = tww.read(tmp_path / "towns.csv", format="points")
    assert tww.solve(towns, k=1, radius=1, weights="people", fixed="open").value == 6.5
    with pytest.raises(ValueError, match="absent.csv"):
        tww.read(tmp_path / "absent.csv")


def test_sequences_and_formulas(road, tmp_path):
    found = tww.twin_width(road)
    assert found.width == tww.sequence_width(road, found.contractions) == 1
    assert tww.solve(road, k=1, sequence=found.contractions, method="twin-width").value == 3
    tww.compress(tmp_path / "road.twm", road)
    assert tww.solve(tww.read(tmp_path / "road.twm"), k=1, fixed=["a"]).value == 4
    answer = tww.model_check(road, "exists x where End(x): #y (E(x,y)) >= 4", weights="people", labels={"End": ["a", "d"]})
    assert (answer.holds, answer.variables) == (True, {"x": "d"})


def test_a_formula_over_a_set(road, tmp_path):
    packing = tww.named_formula("packing")
    answer = tww.model_check(road, packing, start={3})
    assert (answer.status, answer.vertices, answer.variables) == ("optimal", ["a", "d"], None)
    assert list(answer.to_frame()["vertex"]) == ["a", "d"]
    halves = dict.fromkeys(road, 0.5)
    assert tww.model_check(road, "exists set S: #y (exists z (S(z) & dist(y,z) <= 1)) - #S", weights=halves).value == 0.5
    assert sorted(tww.export(tmp_path / "m.lp", road, formula=packing, candidates=["a", "d"]).values()) == ["a", "d"]
    with pytest.raises(ValueError, match="needs a k"):
        tww.named_formula("cut")


def test_results_print_and_turn_into_frames(road):
    result = tww.solve(road, k=1, fixed=["a"], weights="people", explain=True)
    assert result.share == 1 and "vertices=[" in repr(result)
    assert list(result.to_frame()["fixed"]) == [True, False]
    assert list(result.explain().to_frame()["target"]) == list(road)
    assert list(tww.solve_each(road, 2).to_frame()["value"]) == [0, 3, 4]
    assert list(tww.solve(road, k=1, plans=9).to_frame()["value"]) == [3, 3, 2, 2]
    assert pickle.loads(pickle.dumps(result)) == result


def test_points_come_in_any_collection():
    pairs = [(0, 0), (3, 4), (6, 8)]
    bare = geopandas.GeoDataFrame(pd.DataFrame(pairs, columns=["x", "y"]))
    for given in (iter(pairs), dict(enumerate(pairs)).values(), list(map(shapely.Point, pairs)), bare):
        assert tww.least_radius(tww.points(given), k=1).radius == 5
    with pytest.raises(ValueError, match="the point 2"):
        tww.points(np.ma.masked_equal(pairs, 8))
    with pytest.raises(ValueError, match="not points"):
        tww.twin_width(tww.points(pairs))


def test_a_word_picks_sites(road):
    nx.set_node_attributes(road, {"a": "Open", "d": "shut"}, "state")
    assert tww.solve(road, k=1, candidates="state=open").vertices == ["a"]
    table = pd.DataFrame({"x": [0, 5], "y": [0, 0], "state": ["shut", "open"]})
    assert tww.solve(tww.points(table), k=1, radius=1, candidates="state=open").vertices == [1]


def test_a_plan_is_drawn_at_the_positions_in_a_table():
    where = pd.DataFrame({"lon": [7, 8], "lat": [50, 51]}, index=["a", "b"])
    ax = tww.solve(nx.Graph([("a", "b")]), k=1, candidates=["b"]).plot(where, Figure().subplots())
    assert ax.collections[-1].get_offsets().tolist() == [[8, 51]]
