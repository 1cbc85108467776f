"""Rounding and the noise of floating point do not change an answer."""

import itertools
import math

import boost_tww as tww
import networkx as nx
import numpy as np
import pytest


@pytest.mark.parametrize("weights", [[0.1, 0.2, 0], [0.1, 0.2, 0.01]])
def test_a_threshold_that_is_a_sum_of_floats(weights):
    assert tww.solve_least(nx.empty_graph(3), weights=weights, at_least=0.1 + 0.2).k == 2


def test_a_large_whole_threshold_is_not_eased():
    assert tww.solve_least(nx.empty_graph(2), weights=[10**15, 1], at_least=10**15 + 1).k == 2


def test_a_radius_that_is_a_sum_of_floats():
    line = nx.path_graph(3, nx.DiGraph)
    assert tww.solve(line, k=1, length=[0.1, 0.7], radius=0.1 + 0.7).value == 3
    assert tww.solve(line, k=1, length=[0.1, 0.7], rings=[(0.1 + 0.7, 1)]).value == 3
    assert tww.solve(line, k=1, length=[0.1, 0.7], radius=0.799999999).value == 2


@pytest.mark.parametrize("at_least", [None, "100%"])
def test_a_tiny_weight_must_still_be_reached(at_least):
    assert tww.solve_least(nx.empty_graph(3), weights=[1 / 3, 1e-15, 1], at_least=at_least).k == 3


def test_a_share_that_is_met_exactly():
    for n in range(1, 40):
        assert tww.solve_least(nx.empty_graph(3), weights=[n / 7, 2 * n / 21, n / 21], at_least="50%").k == 1


@pytest.mark.parametrize("seed", range(60))
def test_budgets_and_thresholds_that_a_choice_meets_exactly(seed):
    random = np.random.default_rng(seed)
    reach = random.random((8, 6)) < 0.3
    weights, costs = (random.choice([x, x.round(1), x.round() / 3, x.round(2) + 1e7, x * 1e-12, x * 1e13])
                      for x in (9 * random.random(8), 9 * random.random(6)))
    choices = [(weights[reach[:, list(mask)].any(axis=1)].sum(), costs[list(mask)].sum())
               for mask in itertools.product([False, True], repeat=6)]
    goal, budget = choices[random.integers(len(choices))]
    data, slack = tww.matrix(reach), 1 + 1e-14
    assert math.isclose(tww.solve(data, budget=budget, weights=weights, costs=costs).value,
                        max(value for value, cost in choices if cost <= budget * slack), rel_tol=1e-9)
    assert math.isclose(tww.solve_least(data, at_least=goal, weights=weights, costs=costs).cost,
                        min(cost for value, cost in choices if value * slack >= goal), rel_tol=1e-9)


def test_the_last_digits_of_large_floats_are_not_exact():
    weights = [54990151284715.766, 89933277309448.6]
    assert tww.solve_least(nx.empty_graph(2), weights=weights, at_least=sum(weights)).k == 2


@pytest.mark.parametrize("cells", [[0.7, 0.1], np.random.default_rng(0).random(20)])
def test_a_float32_limit_admits_the_float32_that_equals_it(cells):
    narrow = np.float32(cells)
    for limit in narrow:
        assert tww.solve(tww.matrix(narrow[:, None]), k=1, radius=limit).value == (narrow <= limit).sum()
        assert tww.solve(nx.empty_graph(len(narrow)), budget=limit, costs=narrow, weights=narrow == limit).value == 1


@pytest.mark.filterwarnings("ignore:at_least is a weight")
def test_float32_thresholds_and_coordinates_are_the_decimals_that_they_print_as():
    weights = np.float32([0.7, 0.1])
    assert tww.solve(nx.empty_graph(2), k=2, weights=weights, at_least=weights.sum()).holds
    assert tww.solve(tww.points(np.float32([(0.1, 0), (0.4, 0), (0.7, 0)])), k=1, radius=0.3).value == 3


def test_a_fraction_of_float_weights_gets_a_note():
    with pytest.warns(tww.Note, match="percentage"):
        tww.solve_least(nx.empty_graph(2), weights=[20.5, 1 / 3], at_least=0.9)


def test_a_whole_budget_keeps_all_its_digits():
    data, costs = tww.sets({"a": ["x"], "b": ["y"]}), {"a": 2**53, "b": 1}
    assert [tww.solve(data, costs=costs, budget=2**53 + more).value for more in (0, 1)] == [1, 2]
