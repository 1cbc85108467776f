"""Pictures. Matplotlib is imported only when one is drawn."""

import math
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

import numpy as np

from ._errors import note
from ._network import Data, Layout, Position, Side
from ._numbers import Floats
from ._points import PointTable

if TYPE_CHECKING:
    from matplotlib.axes import Axes

    from ._results import Explanation

# Matplotlib's usual colours without their grey, which is for the targets that are left out.
_COLOURS = [f"tab:{name}" for name in ("blue", "orange", "green", "red", "purple", "cyan", "brown", "pink", "olive")]
_MOST_NAMED = 15  # sites
# Areas of markers, in square points. All sites together, and all targets, get only so much of a picture.
_SITE_AREA, _ALL_SITES = 70, 1500
_TARGET_AREA, _ALL_TARGETS = 30, 14000


def _axes(given: "Axes | None") -> "Axes":
    from matplotlib import pyplot

    return pyplot.subplots()[1] if given is None else given


def draw_curve(rows: Sequence[tuple[Any, Any, Any]], given: "Axes | None", name: str = "value",
               bound: str = "upper bound") -> "Axes":
    """Each row is k, the value and its bound."""
    ax = _axes(given)
    ks, values, bounds = ([row[i] for row in rows] for i in range(3))
    ax.plot(ks, values, marker="o", label=name)
    if bounds != values:
        ax.plot(ks, bounds, linestyle="--", label=bound)
        ax.legend()
    ax.set(xlabel="k", ylabel=name)
    ax.locator_params(axis="x", integer=True)
    return ax


def _positions(given: Any) -> tuple[Mapping[Any, Position], bool]:
    if isinstance(given, Mapping):
        return given, False
    table = PointTable(given, "position")
    return table.positions(), bool(table.is_lonlat)


def _layout(data: Data, sides: tuple[Side, Side], pos: Any, site_pos: Any) -> Layout:
    if pos is None:
        if site_pos is not None or (own := data.layout()) is None:
            raise ValueError("give pos, which says where each target lies, and sites= if the sites have places of their own")
        return own
    targets, is_lonlat = _positions(pos)
    if site_pos is not None:
        return Layout(_positions(site_pos)[0], targets, is_lonlat)
    if sides[0] is not sides[1] and all(list(side.names) == list(range(len(side.names))) for side in sides):
        doubt = "pos: the sites and the targets are both numbered from 0; give the places of the sites as sites="
        if len(sides[0].names) != len(sides[1].names):
            raise ValueError(doubt)
        note(f"{doubt}, unless they are the same")
    return Layout(targets, targets, is_lonlat)


def _at(where: Mapping[Any, Position], names: Sequence[Any]) -> Floats:
    def one(name: Any) -> Any:
        if name in where:
            return where[name]
        if isinstance(name, tuple) and len(name) == 2 and all(end in where for end in name):  # an edge, at its middle
            return np.mean([where[end] for end in name], axis=0)
        raise ValueError(f"pos: {name!r} has no position")

    return np.array([one(name) for name in names], dtype=float).reshape(-1, 2)


def _colours(places: Floats) -> list[str]:
    """Each site takes the colour whose nearest site so far is the farthest away."""
    gaps = np.full((len(_COLOURS), len(places)), np.inf)
    chosen = []
    for site, place in enumerate(places):
        colour = int(gaps[:, site].argmax())
        gaps[colour] = np.minimum(gaps[colour], np.hypot(*(places - place).T))
        chosen.append(_COLOURS[colour])
    return chosen


def _draw_targets(ax: "Axes", rows: list[dict[str, Any]], places: Floats, colour_of: Mapping[Any, str]) -> None:
    weights = np.array([row["weight"] for row in rows], dtype=float)
    usual = min(_TARGET_AREA, _ALL_TARGETS / len(rows))
    areas = (usual * weights / weights.mean()).clip(usual / 8, usual * 8)
    order = np.argsort(-areas, kind="stable")  # so that no large one hides a small one
    is_reached = np.array([row["value"] > 0 and row["served_by"] in colour_of for row in rows])[order]
    if len(missed := order[~is_reached]):
        ax.scatter(places[missed, 0], places[missed, 1], s=areas[missed], color="darkgrey", alpha=0.6, linewidths=0, label="left out")
    if len(reached := order[is_reached]):
        colours = [colour_of[rows[i]["served_by"]] for i in reached]
        ax.scatter(places[reached, 0], places[reached, 1], s=areas[reached], c=colours, alpha=0.75, linewidths=0, label="reached")


def _draw_sites(ax: "Axes", rows: list[dict[str, Any]], places: Floats, colours: list[str], names: bool | None) -> None:
    from matplotlib.patheffects import withStroke

    area = min(_SITE_AREA, _ALL_SITES / len(rows))
    for label, marker in (("fixed", "s"), ("chosen", "^")):
        if own := [i for i, row in enumerate(rows) if row["fixed"] == (label == "fixed")]:
            ax.scatter(places[own, 0], places[own, 1], s=area, c=[colours[i] for i in own], marker=marker, edgecolors="black",
                       linewidths=math.sqrt(area) / 7, label=label, zorder=3)
    if names or (names is None and len(rows) <= _MOST_NAMED):
        for row, (x, y) in zip(rows, places, strict=True):
            ax.annotate(str(row["vertex"]).replace("$", r"\$"), (x, y), xytext=(0, 7), textcoords="offset points", ha="center",
                        fontsize=8, path_effects=[withStroke(linewidth=2.5, foreground="white")], zorder=4)


def draw_plan(plan: "Explanation", title: str, data: Data, sides: tuple[Side, Side], pos: Any, site_pos: Any,
              names: bool | None, given: "Axes | None") -> "Axes":
    from matplotlib.collections import LineCollection
    from matplotlib.lines import Line2D

    layout = _layout(data, sides, pos, site_pos)
    weighed = [row for row in plan.assignment if row["weight"] > 0]
    sites = _at(layout.sites, [row["vertex"] for row in plan.sites])
    targets = _at(layout.targets, [row["target"] for row in weighed])
    edges = _at(layout.sites, [end for edge in data.lines() for end in edge]).reshape(-1, 2, 2)
    # A degree of longitude shrinks with the cosine of the latitude.
    latitudes = np.concatenate([sites[:, 1], targets[:, 1]])
    narrowing = math.cos(math.radians(latitudes.mean())) if layout.is_lonlat and len(latitudes) else 1

    ax = _axes(given)
    drawn = len(ax.collections)
    lines: Any = edges if len(edges) else layout.streets
    ax.add_collection(LineCollection(lines, colors="lightgrey", linewidths=0.8, zorder=0))
    colours = _colours(sites * (narrowing, 1))
    if weighed:
        _draw_targets(ax, weighed, targets, {row["vertex"]: colour for row, colour in zip(plan.sites, colours, strict=True)})
    if plan.sites:
        _draw_sites(ax, plan.sites, sites, colours, names)
    ax.set(aspect=1 / narrowing, title=title)
    ax.locator_params(nbins=5)
    if ax.get_xscale() == ax.get_yscale() == "linear":
        ax.ticklabel_format(useOffset=False, style="plain")
    keys = {"left out": ("o", "darkgrey", "none"), "reached": ("o", _COLOURS[0], "none"),
            "fixed": ("s", "white", "black"), "chosen": ("^", "white", "black")}
    labels = {layer.get_label() for layer in ax.collections[drawn:]}
    ax.legend(handles=[Line2D([], [], linestyle="", marker=marker, markerfacecolor=face, markeredgecolor=edge, label=label)
                       for label, (marker, face, edge) in keys.items() if label in labels],
              loc="upper left", bbox_to_anchor=(1, 1), frameon=False)
    return ax
