"""A frame means what its file means, and the answer goes back as frames and maps."""

import io
import math
import pickle

import boost_tww as tww
import geopandas
import highspy
import matplotlib
import networkx as nx
import numpy as np
import pandas as pd
import polars
import pytest

matplotlib.use("agg")
pytestmark = pytest.mark.filterwarnings("ignore::boost_tww.Note")

READERS = [lambda text: pd.read_csv(io.StringIO(text)), lambda text: polars.read_csv(io.StringIO(text))]
STOPS = "name,stop_lat,stop_lon,People,open,state\nAsh,50,7,4,no,1\nBirch,50,7.01,2.5,,\nCedar,50,7.1,1,yes,2\n"
TRIPS = "seq,start_vid,end_vid,agg_cost\n1,1,5,3\n2,1,6,\n3,2,6,2.5\n4,2,7,4\n"


def spots(x, y, crs, **columns):
    return geopandas.GeoDataFrame(columns, geometry=geopandas.points_from_xy(x, y), crs=crs)


@pytest.mark.parametrize("frame_of", READERS)
@pytest.mark.parametrize("text, make, as_file, question", [
    (STOPS, lambda f: tww.points(f, name_column="name"), {"format": "points"}, {"radius": 800, "weights": "people", "fixed": "open"}),
    (STOPS, lambda f: tww.points(f, name_column="name"), {"format": "points"}, {"radius": 800, "candidates": "state=2"}),
    ("id,Mill,Quay\n1,9,3\n2,9,9\n3,2,4\n", tww.matrix, {"format": "matrix"}, {"radius": 5}),
    ("town,Mill,Quay,All\nAsh,9,3,1\nElm,NA,9,1\nAll,1,9,1\n", tww.matrix, {"format": "matrix"}, {"radius": 5}),
    (TRIPS, tww.pairs, {"two_sided": True}, {"radius": 4, "length": "agg_cost"}),
    ("zone,site,km\nu,A,1\nv,A,1\nu,B,1\n", tww.pairs, {"two_sided": True}, {})])
def test_a_frame_is_read_as_its_file(frame_of, text, make, as_file, question, tmp_path):
    (tmp_path / "table.csv").write_text(text)
    own, filed = (tww.solve(data, k=1, **question).explain()
                  for data in (make(frame_of(text)), tww.read(tmp_path / "table.csv", **as_file)))
    assert (own.value, own.total) == (filed.value, filed.total)
    assert [str(row["served_by"]) for row in own.assignment] == [str(row["served_by"]) for row in filed.assignment]


@pytest.mark.parametrize("frame_of", READERS)
def test_pairs_keep_their_names(frame_of):
    trips = pickle.loads(pickle.dumps(tww.pairs(frame_of(TRIPS), length="agg_cost")))
    plan = tww.solve(trips, k=1, radius=4, weights={5: 9, 6: 1, 7: 1, 8: 9}, candidates=[1, 2, 3])
    assert (plan.vertices, plan.explain().unreachable) == ([1], [8])
    assert "sites from 'start_vid' and targets from 'end_vid'" in plan.understood
    with pytest.raises(ValueError, match="length="):
        tww.solve(tww.pairs(frame_of(TRIPS)), k=1, radius=4)
    with pytest.raises(ValueError, match=r"pairs\(\)"):
        tww.matrix(frame_of(TRIPS))


@pytest.mark.parametrize("ask, doubt", [
    (lambda: tww.points(spots([10], [60], 4326).to_crs(3857)), "distorts distances here, to 2.00"),
    (lambda: tww.points(spots([-74], [40.7], 4326).to_crs(2263)), "foot"),
    (lambda: tww.points(spots([10.5, 10.6], [60, 60], None)), "degrees"),
    (lambda: tww.sets({"a": {"u": 0}}), "mapping"),
    (lambda: tww.solve(tww.matrix(nx.to_numpy_array(nx.path_graph(4))), k=1), "diagonal"),
    (lambda: tww.solve(tww.matrix([[1, 99999]]), k=1, radius=math.inf), "no route"),
    (lambda: tww.solve(tww.points(READERS[0](STOPS)), k=1, radius=1, fixed="open=yse"), "'yse'"),
    (lambda: tww.solve(tww.sets({"a": [1, 2], "b": [1]}), k=2), "'b' adds nothing")])
def test_doubts(ask, doubt):
    with pytest.warns(tww.Note, match=doubt):
        ask()


def street(length=100.0):
    graph = nx.MultiDiGraph(crs="EPSG:25832")
    graph.add_nodes_from((v, {"x": 500_000 + 100 * v, "y": 5_600_000}) for v in range(3))
    graph.add_edges_from([(0, 1), (1, 2)], length=length)
    return graph


def test_the_way_to_the_network_counts():
    homes = spots([500_200] * 2, [5_600_030, 5_600_080], 25832, people=[5, 7]).to_crs(4326)
    shops = spots([500_000], [5_599_990], 25832)
    assert tww.least_radius(tww.on_network(street(), homes, shops), k=1).radius == pytest.approx(290)
    assert tww.solve(tww.on_network(street(), homes, shops), k=1, radius=250, weights="people").value == 5
    assert tww.least_distance(tww.on_network(street(), homes, shops), k=1, weights="people").distance == pytest.approx(3230)
    assert tww.solve(tww.on_network(street().reverse(), homes, shops), k=1, radius=999).value == 0
    assert tww.least_radius(tww.on_network(street(), homes), k=1).radius == pytest.approx(110)
    assert tww.least_radius(tww.on_network(street(10), homes, shops, speed=2), k=1).radius == pytest.approx(65)
    with pytest.warns(tww.Note, match="speed="):
        tww.least_radius(tww.on_network(street(10), homes, shops), k=1)


def test_answers_go_back_as_the_callers_frames():
    homes = spots([0, 10, 90], [0, 0, 0], 25832, value=[1, 2, 0]).set_axis([7, 8, 9])
    shops = spots([80, 4], [0, 0], 25832, rent=[3, 4]).set_axis([2**60, 2**60 + 1])
    plan = tww.solve(tww.points(homes, shops), k=1, radius=7, weights="value")
    sites, targets = plan.sites_frame(), plan.targets_frame()
    assert sites.crs == targets.crs == homes.crs and list(targets.index) == [7, 8, 9] and list(homes) == ["value", "geometry"]
    assert (list(sites.geometry.x), list(sites["rent"]), list(sites["serves"])) == ([4], [4], [3])
    assert (list(targets["served_by"]), list(targets["plan_value"])) == ([2**60 + 1] * 2 + [None], [1, 2, 0])
    plan = tww.solve(tww.points(READERS[1](STOPS)), k=1, radius=800, candidates="state=1")
    assert plan.targets_frame()["served_by"].to_list() == ["Ash", "Ash", None]
    assert list(tww.solve(nx.path_graph("abc"), k=1).sites_frame().index) == ["b"]


def test_a_map():
    ax = tww.solve(tww.points(spots([7, 7.01, 7.1], [60] * 3, 4326)), k=2, radius=800, weights=[1, 3, 2]).plot()
    reached = next(layer for layer in ax.collections if layer.get_label() == "reached")
    assert ax.get_aspect() == pytest.approx(2) and len(ax.texts) == 2
    assert list(reached.get_sizes()) == [45, 30, 15] and len(np.unique(reached.get_facecolors(), axis=0)) == 2
    plan = tww.solve(tww.matrix([[1, 9], [5, 5], [9, 1]]), k=1, radius=2, weights=[1, 1, 9])
    homes = [(0, 0), (5, 0), (9, 0)]
    assert plan.plot(homes, sites=[(0, 1), (9, 1)]).collections[-1].get_offsets().tolist() == [[9, 1]]
    with pytest.raises(ValueError, match="sites="):
        plan.plot(homes)


def test_small_amounts_in_an_exported_model(tmp_path):
    weights = [7e-8, 1e-8, 9e-8, 6e-8, 5e-8]
    tww.export(tmp_path / "model.lp", nx.path_graph(5), least=True, at_least="90%", weights=weights)
    solver = highspy.Highs()
    solver.silent()
    solver.readModel(str(tmp_path / "model.lp"))
    solver.run()
    assert solver.getObjectiveValue() == pytest.approx(2)
    with pytest.warns(tww.Note, match="objective"):
        tww.export(tmp_path / "model.lp", nx.path_graph(5), k=1, weights=weights)
