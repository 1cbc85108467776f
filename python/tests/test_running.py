"""A running search. The question is one that no method proves in minutes."""

import io
import signal
import threading

import boost_tww as tww
import networkx as nx
import pytest
from tqdm import tqdm

HARD = nx.random_regular_graph(6, 3000, seed=1)


@pytest.fixture
def ctrl_c():
    """A process that was started in the background ignores the signal, and Python leaves it so."""
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    yield
    signal.signal(signal.SIGINT, before)


def test_ctrl_c_keeps_the_best_answer_and_other_threads_run(ctrl_c):
    """The other thread can send the signal only if the search has released the lock."""
    timer = threading.Timer(1, signal.raise_signal, [signal.SIGINT])
    timer.start()
    with pytest.raises(KeyboardInterrupt) as caught:
        tww.solve(HARD, k=450, time_limit=60)
    best = caught.value.result
    assert best.status == "stopped" and tww.explain(HARD, best).value == best.value < best.upper_bound


def test_the_callback_sees_the_bounds_and_can_stop():
    seen = []

    def watch(now):
        seen.append(now)
        return now.cost is None

    result = tww.solve_least(HARD, progress=watch)
    assert result.status == "stopped" and seen[-1].lower_bound <= result.lower_bound < result.k <= seen[-1].cost


def test_the_callback_of_the_least_radius_sees_the_radius():
    seen = []

    def watch(now):
        seen.append(now)
        return now.radius is None

    result = tww.least_radius(HARD, k=450, progress=watch)
    assert result.status == "stopped" and seen[-1].lower_bound <= result.lower_bound <= result.radius <= seen[-1].radius


def test_an_error_in_the_callback_reaches_the_caller():
    with pytest.raises(ZeroDivisionError):
        tww.solve(HARD, k=450, progress=lambda now: 1 / 0)


def test_a_tqdm_bar_shows_the_bounds():
    with tqdm(total=0.3, file=io.StringIO()) as bar:
        tww.solve(HARD, k=450, time_limit=0.3, progress=bar)
        assert "upper_bound=" in bar.postfix
