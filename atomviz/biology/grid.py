"""A labelled table of numbers, before anyone has said which side has the genes."""

from dataclasses import dataclass
from itertools import islice

import numpy as np
from numpy.typing import NDArray

from atomviz.errors import AtomvizError
from atomviz.formats.cells import column_of, is_missing, number_in
from atomviz.formats.faults import line_error
from atomviz.formats.source import Source
from atomviz.limits import check_counts


@dataclass(frozen=True, eq=False)
class Grid:
    """A labelled table of numbers as the file has it; NaN where one is missing."""

    rows: list[str]
    columns: list[str]
    values: NDArray[np.float64]

    @property
    def likely_genes(self) -> str:
        """Experiments measure more genes than samples."""
        return "rows" if len(self.rows) >= len(self.columns) else "columns"


def read_grid(source: Source) -> Grid:
    """The first column names the rows. Other columns that hold mostly text are left out."""
    table = source.table
    check_counts(vertices=table.length)
    widest = max(map(len, table.head), default=0)
    start = next((i for i, row in enumerate(table.head) if 2 * len(row) > widest), 0)
    if widest < 3 or len(table.head) < start + 2:
        raise AtomvizError("An expression table needs a header, and rows with a name and values.")
    header, sample = table.head[start], table.head[start + 1 :]
    if len(header) == widest - 1:  # R leaves out the corner.
        header = ["", *header]
    numeric = [i for i in range(1, len(header)) if _mostly_numbers(column_of(sample[:50], i))]
    if skipped := [header[i] for i in sorted(set(range(1, len(header))) - set(numeric))]:
        source.notes.append(f"Left out the text in: {', '.join(skipped[:5])}.")
    names, rows = [], []
    for number, cells in islice(table.rows(), start + 1, None):
        if len(cells) > len(header):
            raise line_error(number, f"has {len(cells)} cells, and the header has {len(header)}")
        cells = cells + [""] * (len(header) - len(cells))
        names.append(cells[0] or f"row {number}")
        rows.append(_values([cells[i] for i in numeric], number))
    values = np.array(rows).reshape(len(rows), len(numeric))
    values[~(abs(values) < 1e100)] = np.nan
    return Grid(names, [header[i] for i in numeric], values)


def _mostly_numbers(cells: list[str]) -> bool:
    present = [cell for cell in cells if not is_missing(cell)]
    return 2 * sum(number_in(cell) is not None for cell in present) >= len(present)


def _values(cells: list[str], line: int) -> NDArray[np.float64]:
    try:
        return np.array(cells, np.float64)
    except ValueError:
        values = [number_in(cell) for cell in cells]
    for cell, value in zip(cells, values, strict=True):
        is_gap = is_missing(cell) or cell.startswith("#") or "inf" in cell.lower()
        if value is None and not is_gap:
            raise line_error(line, "has text where a value belongs", cell)
    return np.array(values, np.float64)
