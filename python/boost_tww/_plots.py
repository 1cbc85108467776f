"""Pictures. Matplotlib is imported only when one is drawn."""

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

from ._network import Data, Position
from ._tables import positions_in

if TYPE_CHECKING:
    from matplotlib.axes import Axes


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


def draw_plan(sites: list[dict[str, Any]], assignment: list[dict[str, Any]], share: float, data: Data | None,
              pos: Any, given: "Axes | None") -> "Axes":
    from matplotlib.collections import LineCollection

    if pos is not None and not isinstance(pos, Mapping):
        pos = positions_in(pos)
    layout = (pos, pos) if pos is not None else data and data.layout()
    if not layout or data is None:
        raise ValueError("this data has no coordinates: give pos, a mapping from each site and target to its x and y")
    of_sites, of_targets = layout

    def at(where: Mapping[Any, Position], name: Any) -> Position:
        if name in where:
            return where[name]
        if isinstance(name, tuple) and len(name) == 2 and all(end in where for end in name):  # an edge, at its middle
            (x, y), (other_x, other_y) = where[name[0]], where[name[1]]
            return (x + other_x) / 2, (y + other_y) / 2
        raise ValueError(f"pos: {name!r} has no position")

    ax = _axes(given)
    ax.add_collection(LineCollection([(at(of_sites, u), at(of_sites, v)) for u, v in data.lines()],
                                     colors="lightgrey", linewidths=0.8, zorder=0))
    weighed = [row for row in assignment if row["weight"] > 0]
    layers = [("left out", [at(of_targets, row["target"]) for row in weighed if row["value"] == 0], "darkgrey", "o", 12),
              ("reached", [at(of_targets, row["target"]) for row in weighed if row["value"] > 0], "tab:blue", "o", 12),
              ("fixed", [at(of_sites, row["vertex"]) for row in sites if row["fixed"]], "black", "s", 60),
              ("chosen", [at(of_sites, row["vertex"]) for row in sites if not row["fixed"]], "tab:orange", "*", 200)]
    for label, places, color, marker, size in layers:
        if places:
            ax.scatter([x for x, _ in places], [y for _, y in places], c=color, marker=marker, s=size, label=label)
    ax.set(aspect="equal", title=f"{share:.1%} reached")
    ax.legend(loc="upper left", bbox_to_anchor=(1, 1))
    return ax
