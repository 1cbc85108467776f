"""Arguments, files, copies and threads."""

import copy
import pickle
from concurrent.futures import ThreadPoolExecutor

import boost_tww as tww
import networkx as nx
import pandas as pd
import pytest
from tqdm import tqdm

LINE = nx.path_graph(5)


@pytest.mark.parametrize("call, cause", [
    (lambda: tww.solve(LINE.to_directed(), k=1, directed="no"), "directed must be"),
    (lambda: tww.solve(LINE, k=1, no_pruning="no"), "no_pruning must be"),
    (lambda: tww.solve(LINE, k=1, progress=tqdm), "progress must be"),
    (lambda: tww.solve(LINE, k=1, sequence=[1, 2]), "sequence must be"),
    (lambda: tww.explain(LINE, 3), "vertices must be"),
    (lambda: tww.model_check(LINE, "exists a: #y (E(a,y))", labels=[1]), "labels must be"),
    (lambda: tww.export(3, LINE, k=1), "path must be"),
    (lambda: tww.read(3), "path must be"),
    (lambda: tww.read("absent.csv", header="false"), "header must be"),
    (lambda: tww.read("absent.csv", columns=1), "columns must be"),
    (lambda: tww.read("absent.csv", format=3), "format"),
    (lambda: tww.read("absent.csv", format="matrix"), "absent.csv")])
def test_bad_arguments(call, cause):
    with pytest.raises(ValueError, match=cause):
        call()


def test_further_forms_of_arguments():
    assert tww.sequence_width(LINE, tww.twin_width(LINE)) == 1
    assert tww.solve(LINE, k=1, rings=pd.Series({2: 0.5, 1: 1})).value == 4
    assert tww.solve(LINE, k=1, times=2**62).value == 0


def test_too_large_a_k_is_noted():
    with pytest.warns(tww.Note, match="only 4 to choose"):
        assert tww.solve(LINE, k=5, fixed=[2]).status == "infeasible"


def test_a_failure_to_write_names_the_callers_path(tmp_path):
    with pytest.raises(FileNotFoundError) as caught:
        tww.export(tmp_path / "absent" / "model.lp", LINE, k=1)
    assert caught.value.filename == str(tmp_path / "absent" / "model.lp")


def test_copies_of_a_result():
    result = tww.solve(LINE, k=1, fixed=[0], explain=True)
    assert copy.copy(result).explain() == copy.deepcopy(result).explain() == result.explain()
    assert pickle.loads(pickle.dumps(result)).to_frame().equals(result.to_frame())
    assert list(pickle.loads(pickle.dumps(tww.solve(LINE, k=1, fixed=[0]))).to_frame()["vertex"]) == [3]


@pytest.mark.filterwarnings("ignore::boost_tww.Note")
def test_a_file_is_shared_by_threads_and_pickled(tmp_path):
    (tmp_path / "roads.csv").write_text("from,to,km,minutes\n" + "".join(f"{v},{v + 1},1,2\n" for v in range(300)))
    data = pickle.loads(pickle.dumps(tww.read(tmp_path / "roads.csv")))
    with ThreadPoolExecutor(4) as pool:
        values = pool.map(lambda length: tww.solve(data, k=1, length=length, radius=2).value, ["km", "minutes"] * 20)
        assert list(values) == [5, 3] * 20
