"""Data frames of pandas and polars. What their headings and cells mean is for the library's readers to say."""

import csv
import io
import sys
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from numpy.typing import NDArray

from . import _core
from ._errors import in_library, note
from ._values import cell_text, is_a, series_values

SAMPLED_ROWS = 200  # as many as show a reader the layout of a file


def is_frame(given: Any) -> bool:
    return is_a(given, "pandas", "DataFrame") or is_a(given, "polars", "DataFrame")


def distinct(names: Iterable[Any], noun: str) -> list[Any]:
    listed = list(names)
    if len(set(listed)) < len(listed):
        raise ValueError(f"the {noun} {Counter(listed).most_common(1)[0][0]!r} is given twice")
    return listed


def as_csv(headings: Sequence[str], columns: Iterable[Iterable[str]]) -> str:
    text = io.StringIO()
    writer = csv.writer(text, quoting=csv.QUOTE_ALL, lineterminator="\n")
    writer.writerow(headings)
    writer.writerows(zip(*columns, strict=True))
    return text.getvalue()


class Frame:
    """A copy of the caller's frame, whose columns go by their places."""

    def __init__(self, given: Any) -> None:
        self.is_polars = is_a(given, "polars", "DataFrame")
        self.own = given.clone() if self.is_polars else given.copy()
        self.labels = list(given.columns)
        self.headings = [str(label).strip() for label in self.labels]

    def __len__(self) -> int:
        return len(self.own)

    def series(self, column: int) -> Any:
        return self.own.to_series(column) if self.is_polars else self.own.iloc[:, column]

    def values(self, column: int) -> NDArray[Any]:
        return series_values(self.series(column))

    def texts(self, column: int, most: int | None = None) -> list[str]:
        series = self.series(column)
        return list(map(cell_text, series_values(series if most is None else series.head(most)).tolist()))

    def find(self, wanted: Any) -> int | None:
        with in_library():
            return _core.column_meant(self.headings, str(wanted))

    def row_names(self, column: int | None) -> list[Any]:
        """From that column, or else from the index. Polars has none, so its rows are numbered."""
        if column is not None:
            return list(self.series(column).to_list())
        return list(range(len(self)) if self.is_polars else self.own.index)

    def drop_totals(self, names: list[Any], last_heading: str = "") -> list[Any]:
        if len(names) < 2 or not _core.is_margin(str(names[-1]), last_heading):
            return names
        note(f"the row {names[-1]!r} was taken for totals")
        self.own = self.own.head(len(names) - 1)
        return names[:-1]

    def rows_with(self, places: list[int], columns: Mapping[str, list[Any]]) -> Any:
        """Those rows with further columns. A heading that is taken gets `plan_` before it."""
        rows = self.own[places] if self.is_polars else self.own.iloc[places].copy()
        for heading, values in columns.items():
            own = heading
            while own in rows.columns:
                own = f"plan_{own}"
            if self.is_polars:
                rows = rows.with_columns(sys.modules["polars"].Series(own, values, strict=False))
            else:  # beside a None, pandas would turn integer names into floats
                rows[own] = sys.modules["pandas"].Series(values, dtype=object if heading == "served_by" else None).array
        return rows
