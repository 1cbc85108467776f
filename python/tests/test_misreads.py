"""Input that could be taken for something else is read as it was meant, or refused by name."""

import boost_tww as tww
import geopandas
import networkx as nx
import numpy as np
import pandas as pd
import pytest
from scipy import sparse

LINE = nx.path_graph(5)


@pytest.mark.parametrize("flags", [
    pd.Series([True, None, False], index=[4, 0, 1], dtype="boolean"), pd.Series([0, np.nan, 0, 0, 1]), [None] * 4 + [True]])
def test_flags_with_gaps(flags):
    assert tww.solve(LINE, k=1, candidates=flags).vertices == [4]
    assert [site["vertex"] for site in tww.explain(LINE, flags).sites] == [4]


def test_two_zeros_and_ones():
    assert tww.solve(nx.path_graph("abc"), k=1, candidates=pd.Series({"c": 1, "b": 0})).vertices == ["c"]
    assert tww.solve(nx.empty_graph(2), k=0, fixed=[0, 1]).value == 2
    for graph, given in ((LINE, pd.Series({3: 1, 4: 0})), (nx.empty_graph(2), np.array([0, 0]))):
        with pytest.raises(ValueError, match="fixed: .* may be vertices or flags"):
            tww.solve(graph, k=0, fixed=given)


def test_a_least_radius_is_explained_at_that_radius():
    for k in (1, 5):
        assert tww.explain(LINE, tww.least_radius(LINE, k=k)).share == 1
    assert tww.explain(LINE, tww.least_radius(LINE, k=1), radius=1).value == 3


@pytest.mark.parametrize("keywords, cause", [
    ({"weights": np.ma.array([1, 1, 1, 1, 99], mask=[0, 0, 0, 0, 1])}, "node 4 has no number"),
    ({"weights": [1, 10**400, 1, 1, 1]}, "node 1 has inf"),
    ({"weights": np.array(3)}, "weights must be"),
    ({"length": pd.Series(pd.to_timedelta([1] * 4, unit="s"), index=list(LINE.edges)), "radius": 2}, "length: .* not a number"),
    ({"length": {(0, 2): 1}, "radius": 2}, "is not an edge"),
    ({"candidates": pd.DataFrame({0: [3]})}, "candidates must be"),
    ({"fixed": np.array(3)}, "fixed must be"),
    ({"at_least": True}, "at_least"),
    ({"at_least": "150%"}, "at_least"),
    ({"threads": 10**400}, "threads")])
def test_bad_values(keywords, cause):
    with pytest.raises(ValueError, match=cause):
        tww.solve(LINE, k=1, **keywords)


def test_a_number_in_place_of_text_gets_a_hint():
    with pytest.raises(ValueError, match="1 is not a node, but the text '1' is"):
        tww.solve(nx.path_graph("123"), k=1, fixed=[1])


def test_cells_that_are_stored_twice_are_not_added():
    with pytest.warns(tww.Note, match="twice"):
        distances = tww.matrix(sparse.coo_array(([4, 2, 3], ([0, 0, 0], [1, 0, 1]))))
    with pytest.warns(tww.Note, match="twice"):
        flags = tww.matrix(sparse.coo_array(([1, 1], ([0, 0], [0, 0]))))
    assert tww.least_radius(distances, k=1, candidates=[1]).radius == 3
    assert tww.solve(flags, k=1).value == 1
    assert tww.solve(flags, k=1, times=2).value == 0


def test_the_filling_of_blocks_is_no_route():
    assert tww.solve(tww.matrix(sparse.csr_array([[5, 0], [0, 7]]).tobsr((2, 2))), k=1, radius=9).value == 1


def test_data_does_not_change_with_its_source():
    dense, stored, xy = np.eye(2, order="F"), sparse.csc_array(np.eye(2)), np.array([[0.0, 0], [5, 5]])
    data = [(tww.matrix(dense), None), (tww.matrix(stored), None), (tww.points(xy), 1)]
    dense[:] = stored.data[:] = xy[:] = 0
    assert [tww.solve(own, k=1, radius=radius).value for own, radius in data] == [1, 1, 1]


def test_gaps_of_any_kind_are_no_route():
    for table in (pd.DataFrame({"a": [1, 2], "b": [None, None]}), [[1, None], [2, pd.NA]]):
        assert tww.least_radius(tww.matrix(table), k=1).radius == 2


def test_a_radius_that_makes_no_sense_is_noted():
    with pytest.warns(tww.Note, match="only 0 and 1"):
        tww.solve(tww.matrix(np.eye(2)), k=1, radius=1)
    with pytest.warns(tww.Note, match="lonlat=True"):
        tww.solve(tww.points(pd.DataFrame({"x": [13.1, 13.4], "y": [52.1, 52.3]})), k=1, radius=500)


def test_unordered_targets_take_no_sequence():
    with pytest.raises(ValueError, match="weights: .* no order"):
        tww.solve(tww.sets([{"x", "y"}, {"z"}]), k=1, weights=[1, 2, 4])
    assert tww.solve(tww.sets([{"x", "y"}, {"z"}], ["z", "y", "x"]), k=1, weights=[1, 2, 4]).value == 6


def test_points_from_a_series_or_from_nothing():
    assert tww.solve_least(tww.points(pd.Series({"a": (0, 0)})), radius=1).vertices == ["a"]
    assert tww.solve_least(tww.points([]), radius=1).k == 0


def spot(crs):
    return geopandas.GeoSeries.from_xy([0], [0], index=["s"], crs=crs)


@pytest.mark.parametrize("make, cause", [
    (lambda: tww.matrix([[1, 2], [1]]), "matrix: .* one length"),
    (lambda: tww.matrix([[1, None], [1, "far"]]), r"cell \(1, 1\) has 'far'"),
    (lambda: tww.matrix(pd.DataFrame({"a": [1], "town": ["Ash"]})), "'town'.*'Ash'"),
    (lambda: tww.matrix([[1]], transpose="no"), "transpose"),
    (lambda: tww.sets(pd.DataFrame({"a": [1, 0]})), "not as DataFrame"),
    (lambda: tww.sets(nx.grid_2d_graph(2, 2)), "not as Graph"),
    (lambda: tww.sets(5), "sets: "),
    (lambda: tww.sets([[1, 0, 1], [0, 0, 1]]), "rows of 0 and 1"),
    (lambda: tww.sets({"a": {"x": True, "y": False}}), "'a' has flags"),
    (lambda: tww.sets({"a": [1], "b": [2, np.nan]}), "'b' has nan"),
    (lambda: tww.sets({"a": [[1]]}), r"'a' has \[1\]"),
    (lambda: tww.sets({"a": ["x"]}, ["x", "x"]), "'x' is given twice"),
    (lambda: tww.points(pd.DataFrame({"x": ["far"], "y": [1]})), "points: .*'far'"),
    (lambda: tww.points(spot(3857).buffer(1)), "'s' has the geometry Polygon"),
    (lambda: tww.points(spot(3857), spot(27700)), "to_crs"),
    (lambda: tww.points(spot(3857), lonlat=True), "projected")])
def test_bad_tables(make, cause):
    with pytest.raises(ValueError, match=cause):
        make()
