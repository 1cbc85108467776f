"""The answers. Their attributes are the keys of the program's JSON."""

from collections.abc import Callable, Iterator
from copy import deepcopy
from dataclasses import dataclass, field, fields
from typing import TYPE_CHECKING, Any

from . import _plots
from ._network import Data, Side

if TYPE_CHECKING:
    import pandas
    from matplotlib.axes import Axes


def _frame(rows: list[dict[str, Any]], columns: list[str] | None = None) -> "pandas.DataFrame":
    import pandas

    frame = pandas.DataFrame(rows, columns=columns)
    # Beside a None, pandas would turn integer names into floats, which lose the last digits of long ones.
    if "served_by" in frame:
        frame["served_by"] = pandas.Series([row["served_by"] for row in rows], dtype=object)
    return frame


def _short(value: Any) -> str:
    most_shown = 12
    if isinstance(value, list) and len(value) > most_shown:
        return f"{str(value[:most_shown])[:-1]}, and {len(value) - most_shown} more]"
    return repr(value)


@dataclass(repr=False)
class Explanation:
    """What some sites do, together with the fixed ones.

    sites: For each `vertex`, whether it is `fixed`, the value that it `serves` as the nearest site, and what it `adds`.
        For the least distance also what it `saves` of that.
    assignment: For each `target`, its `weight`, the nearest site that it is `served_by`, that site's `distance`, the
        `value` that it counts for, and except for the least distance its number of `sites_in_reach`.
    unreachable: The targets that too few candidates reach.
    """

    value: float
    total: float
    share: float
    sites: list[dict[str, Any]]
    assignment: list[dict[str, Any]]
    unreachable: list[Any]
    _data: Data | None = field(default=None, compare=False)
    _sides: tuple[Side, Side] | None = field(default=None, compare=False)
    _is_summed: bool = field(default=False, compare=False)  # whether it is of the least distance

    def __repr__(self) -> str:
        return (f"Explanation(value={self.value}, total={self.total}, share={self.share:.2%}, "
                f"sites={_short([site['vertex'] for site in self.sites])}, unreachable={_short(self.unreachable)})")

    def to_frame(self) -> "pandas.DataFrame":
        """The assignment, with a row for each target."""
        return _frame(self.assignment)

    def sites_frame(self) -> Any:
        """Your own rows of the chosen and fixed sites, with their index and geometry, and the columns of `sites`.

        A heading that your frame has already gets `plan_` before it. Data without frames give one that has the names
        as its index.
        """
        return self._own_rows(0, self.sites, "vertex", ("fixed", "serves", "adds", *(["saves"] if self._is_summed else [])))

    def targets_frame(self) -> Any:
        """The same for all targets, with the columns of the assignment."""
        headings = ("weight", "served_by", "distance", "value", *([] if self._is_summed else ["sites_in_reach"]))
        return self._own_rows(1, self.assignment, "target", headings)

    def _title(self) -> str:
        served = [row for row in self.assignment if row["value"] > 0 and row["served_by"] is not None]
        reached = f"{self.share:.1%} reached"
        if not (self._is_summed and served):
            return reached
        mean = sum(row["weight"] * row["distance"] for row in served) / sum(row["weight"] for row in served)
        shown = f"mean distance {mean:,.0f}" if mean >= 100 else f"mean distance {mean:.3g}"
        return shown if self.share == 1 else f"{reached}, {shown}"

    def _own_rows(self, which: int, rows: list[dict[str, Any]], key: str, headings: tuple[str, ...]) -> Any:
        frame = None if self._data is None else self._data.frames()[which]
        if frame is None or self._sides is None:
            return _frame(rows, [key, *headings]).set_index(key)
        places = self._sides[which].places
        return frame.rows_with([places[row[key]] for row in rows], {own: [row[own] for row in rows] for own in headings})

    def plot(self, pos: Any = None, ax: "Axes | None" = None, *, sites: Any = None, names: bool | None = None) -> "Axes":
        """Draws the sites with Matplotlib. A target has the colour of its site, and an area that follows its weight.

        `pos` says where each vertex lies, in any form that `points` takes, and `sites` does so for the sites if they have
        places of their own. Points need neither, and a graph's nodes use their `x` and `y` or `pos`. The sites get their
        `names` by default if they are few.
        """
        if self._data is None or self._sides is None:
            raise ValueError("this explanation has no data to draw")
        return _plots.draw_plan(self, self._title(), self._data, self._sides, pos, sites, names, ax)


@dataclass(repr=False)
class Result:
    """An answer. An attribute that its question does not have is None.

    status: "optimal" if it is proven, "stopped" at a limit, "infeasible", or "decided" if `holds` was settled first.
    vertices: The chosen sites, without the fixed ones. `k` is their number, and `value` what they reach.
    upper_bound: No choice is worth more.
    distance: For `least_distance`, the sum of weight times distance. `resolution` and `rounding` are then those of this.
    lower_bound: No lower `cost`, `k` or `radius`, whichever was asked for, reaches the `target`. Or no `distance` is
        lower, with any costs that join it.
    holds: Whether `at_least` or a formula's threshold can be reached, if that is known.
    resolution: The unit in which the weights were counted. `rounding` is the sum of all that was lost by that, and no
        choice is misjudged by more. `cost_resolution` and `cost_rounding` say the same of the costs.
    understood: A line on what the data were taken for: how many sites and targets, from which columns, in which unit.
    share, sites, assignment, unreachable: With `explain=True`, as in `Explanation`. An infeasible least cover or radius
        has `unreachable` unasked.
    left_out: If no choice reaches all the targets of a least distance: those that a good one misses.
    """

    status: str
    value: float | None = None
    upper_bound: float | None = None
    k: int | None = None
    cost: float | None = None
    radius: float | None = None
    lower_bound: float | None = None
    target: float | None = None
    holds: bool | None = None
    vertices: list[Any] = field(default_factory=list)
    variables: dict[str, Any] | None = None
    share: float | None = None
    unreachable: list[Any] | None = None
    left_out: list[Any] | None = None
    rounding: float = 0.0
    cost_rounding: float = 0.0
    distance: float | None = field(default=None, kw_only=True)
    resolution: float = field(default=1.0, repr=False)
    cost_resolution: float = field(default=1.0, repr=False)
    method: str = field(default="", repr=False)
    proved_by: str | None = field(default=None, repr=False)
    width: int | None = field(default=None, repr=False)
    states: int = field(default=0, repr=False)
    seconds: float | None = field(default=None, repr=False, compare=False)
    sites: list[dict[str, Any]] | None = field(default=None, repr=False)
    assignment: list[dict[str, Any]] | None = field(default=None, repr=False)
    understood: str = field(default="", repr=False, compare=False)
    _explain: Callable[[], Explanation] | None = field(default=None, repr=False, compare=False)

    def _summary(self) -> dict[str, Any]:
        return {own.name: value for own in fields(self) if own.repr and (value := getattr(self, own.name)) != own.default}

    def __repr__(self) -> str:
        return f"Result({', '.join(f'{name}={_short(value)}' for name, value in self._summary().items())})"

    def __getstate__(self) -> dict[str, Any]:
        return {**self.__dict__, "_explain": None}

    def __copy__(self) -> "Result":
        return Result(**self.__dict__)

    def __deepcopy__(self, seen: dict[int, Any]) -> "Result":
        return Result(**deepcopy(self.__dict__, seen))

    def explain(self) -> Explanation:
        """Who serves each target, and what each site adds."""
        if self._explain is None:
            raise ValueError("the answer to a formula, or one that was pickled, has no data: call explain(data, result, ...)")
        return self._explain()

    def to_frame(self) -> "pandas.DataFrame":
        """A row for each chosen and fixed site, or for each variable of a formula.

        A pickled result has only its chosen vertices, unless it was asked for with `explain=True`.
        """
        if self.variables is not None:
            return _frame([{"variable": name, "vertex": v} for name, v in self.variables.items()], ["variable", "vertex"])
        if self.sites is None and self._explain is None:
            return _frame([{"vertex": v} for v in self.vertices], ["vertex"])
        headings = ["vertex", "fixed", "serves", "adds", *([] if self.distance is None else ["saves"])]
        return _frame(self.explain().sites if self.sites is None else self.sites, headings)

    def sites_frame(self) -> Any:
        """Your own rows of the open sites, as `Explanation.sites_frame` gives them."""
        return self.explain().sites_frame()

    def targets_frame(self) -> Any:
        """Your own rows of the targets, with who serves each."""
        return self.explain().targets_frame()

    def plot(self, pos: Any = None, ax: "Axes | None" = None, *, sites: Any = None, names: bool | None = None) -> "Axes":
        """Draws the plan, as `Explanation.plot` does."""
        return self.explain().plot(pos, ax, sites=sites, names=names)


class _Answers:
    def _all(self) -> list[Result]:
        raise NotImplementedError

    def __len__(self) -> int:
        return len(self._all())

    def __iter__(self) -> Iterator[Result]:
        return iter(self._all())

    def __getitem__(self, place: int) -> Result:
        return self._all()[place]

    def to_frame(self) -> "pandas.DataFrame":
        """A row for each answer."""
        return _frame([result._summary() for result in self])

    def _lines(self, heading: str) -> str:
        return "\n".join([heading, *(f"  {result!r}" for result in self)])


@dataclass(repr=False)
class Series(_Answers):
    """The answers for k = 0, 1, 2 and so on. It is `complete` unless a limit cut it short."""

    complete: bool
    results: list[Result]
    seconds: float

    def _all(self) -> list[Result]:
        return self.results

    def __repr__(self) -> str:
        return self._lines(f"Series(complete={self.complete}):")

    def plot(self, ax: "Axes | None" = None) -> "Axes":
        """Draws the value or the distance against k with Matplotlib, and the bound where that differs."""
        if distances := [(r.k, r.distance, r.lower_bound) for r in self if r.distance is not None]:
            return _plots.draw_curve(distances, ax, "distance", "lower bound")
        return _plots.draw_curve([(r.k, r.value, r.upper_bound) for r in self if r.value is not None], ax)


@dataclass(repr=False)
class Plans(_Answers):
    """Different answers, the best first. The `status` is "optimal" if it has as many as were asked for or exist."""

    status: str
    plans: list[Result]
    seconds: float

    def _all(self) -> list[Result]:
        return self.plans

    def __repr__(self) -> str:
        return self._lines(f"Plans(status={self.status!r}):")
