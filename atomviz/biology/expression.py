"""Expression tables: reading one, and the rules for its gaps and repeats."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import islice

import numpy as np
from numpy.typing import NDArray

from atomviz.errors import AtomvizError
from atomviz.formats.cells import column_of, is_missing, number_in
from atomviz.formats.faults import line_error
from atomviz.formats.source import Source
from atomviz.limits import check_counts
from atomviz.network import distinct_names
from atomviz.phrases import counted

MOST_GENES = 100_000
"""All pairs are compared, so the time grows with the square."""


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


@dataclass(frozen=True, eq=False)
class Expression:
    """One profile a gene: `values[i, j]` is gene i in sample j, NaN where it is missing."""

    genes: Sequence[str]
    samples: Sequence[str]
    values: NDArray[np.float64]

    def __post_init__(self) -> None:
        object.__setattr__(self, "values", np.asarray(self.values, np.float64))
        object.__setattr__(self, "genes", distinct_names(map(str, self.genes)))
        if self.values.shape != (len(self.genes), len(self.samples)):
            raise AtomvizError("The values need one row a gene and one column a sample.")
        if len(self.samples) < 2 or not self.genes:
            raise AtomvizError("Profiles need at least one gene and two samples.")
        if len(self.genes) > MOST_GENES:
            raise AtomvizError(f"There are more genes than the limit of {MOST_GENES:,}.")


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


def expression_of(
    grid: Grid, genes: str | None, samples: Sequence[str] | None, notes: list[str]
) -> Expression:
    if genes not in (None, "rows", "columns"):
        raise AtomvizError(f"Genes are in “rows” or in “columns”, not in “{genes}”.")
    in_rows = (genes or grid.likely_genes) == "rows"
    names, labels = (grid.rows, grid.columns) if in_rows else (grid.columns, grid.rows)
    labels, values = distinct_names(labels), grid.values if in_rows else grid.values.T
    if genes is None:
        notes.append(f"Took the genes to be in {grid.likely_genes}, the table's longer side.")
    if samples is not None:
        position = {label: index for index, label in enumerate(labels)}
        if unknown := [sample for sample in samples if sample not in position]:
            raise AtomvizError(f"The table has no sample “{unknown[0]}”.")
        labels, values = list(samples), values[:, [position[sample] for sample in samples]]
    notes.append(f"{counted(len(names), 'gene')} in {counted(len(labels), 'sample')}.")
    if repeats := len(names) - len(set(names)):
        notes.append(f"Numbered {counted(repeats, 'repeated gene name')} to keep them apart.")
    return Expression(names, labels, values)
