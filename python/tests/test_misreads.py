"""Input that could be taken for something else is read as it was meant, or refused by name."""

import boost_tww as tww
import networkx as nx
import numpy as np
import pandas as pd
import pytest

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
