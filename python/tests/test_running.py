"""A running search. The question is one that no method proves in minutes."""

import io
import signal
import subprocess
import sys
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


def test_ctrl_c_ends_an_export(ctrl_c, tmp_path):
    threading.Timer(0.2, signal.raise_signal, [signal.SIGINT]).start()
    with pytest.raises(KeyboardInterrupt):
        tww.export(tmp_path / "model.lp", tww.points([(v * 0.37 % 1, v * v * 0.011 % 1) for v in range(1500)]), k=6, least_radius=True)
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("more", ["", "progress=lambda now: time.sleep(0.01)"])
def test_python_may_exit_while_a_daemon_thread_solves(more):
    program = ("import boost_tww, networkx, threading, time\n"
               f"threading.Thread(target=lambda: boost_tww.solve(networkx.grid_2d_graph(45, 45), k=420, {more}), daemon=True).start()\n"
               "time.sleep(0.5)")
    assert subprocess.run([sys.executable, "-c", program], check=False).returncode == 0


def test_a_visitor_sees_each_better_solution_from_the_start_on_and_can_stop():
    seen = []
    result = tww.solve(HARD, k=450, start=range(450), visitor=lambda found: seen.append(found) or len(seen) < 2)
    assert seen[0].vertices == sorted(range(450), key=list(HARD).index)
    assert result.status == "stopped" and len(seen) == 2 and seen[0].value < seen[1].value <= result.value
    assert tww.explain(HARD, seen[1]).value == seen[1].value


def test_a_visitor_may_follow_the_bounds():
    class Bounds(list):
        def better_bound(self, found):
            self.append(found.lower_bound)

    bounds = Bounds()
    assert tww.solve_least(nx.grid_2d_graph(7, 7), visitor=bounds).k == bounds[-1] == 12
    assert bounds == sorted(set(bounds))


def test_a_condition_speaks_of_the_callers_names():
    road = nx.path_graph("abcdefg")
    assert tww.solve(road, k=1, fixed=["b"], condition=lambda sites: "b" in sites and "g" in sites).vertices == ["g"]
    assert tww.solve(road, k=2, condition=lambda sites: all(site < "d" for site in sites), hereditary=True).value == 4
    with pytest.raises(ZeroDivisionError):
        tww.solve(road, k=1, condition=lambda sites: 1 / 0)
