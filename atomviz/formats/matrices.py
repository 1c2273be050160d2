"""Adjacency and incidence matrices in a table, with or without labels."""

import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice, pairwise

from atomviz.errors import AtomvizError
from atomviz.formats.builders import GraphBuilder, HypergraphBuilder
from atomviz.formats.source import Source, is_missing, line_error, number_in
from atomviz.formats.tables import Table
from atomviz.network import Hypernetwork, Network, distinct_names


@dataclass(frozen=True)
class Frame:
    """The labels around a grid of values."""

    start: int
    """How many rows come before the values."""
    columns: list[str] | None
    has_row_labels: bool


def folded(label: str) -> str:
    """A row and its column may differ in letter case, or in how accents are stored."""
    return unicodedata.normalize("NFC", label).casefold()


def _is_word(cell: str) -> bool:
    return number_in(cell) is None and not is_missing(cell)


def frame_of(table: Table) -> Frame:
    head = table.head
    widest = max(map(len, head), default=0)
    start = next((i for i, row in enumerate(head) if len(row) > 1 and len(row) >= widest - 1), 0)
    if table.delimiter is None:
        start = next((i for i, row in enumerate(head) if 0 <= table.width - len(row) <= 1), 0)
    if not head:
        return Frame(0, None, False)
    top, body = head[start], head[start + 1 :]
    labels = [cells[0] for cells in body]
    is_short = bool(body) and len(top) == max(map(len, body)) - 1  # As R writes it.
    mirrored = len(set(labels) - {"0", "1"}) > 0 and top[1 : len(labels) + 1] == labels
    if is_short or not top[0] or (mirrored and len(set(labels)) == len(labels) > 1):
        return Frame(start + 1, top if is_short and top[0] else top[1:], True)
    has_row_labels = any(map(_is_word, labels))
    times = [number_in(cell) or 0 for cell in top[1:]]
    is_time_course = has_row_labels and len(times) > 3 and all(a < b for a, b in pairwise(times))
    if is_time_course or any(map(_is_word, top[has_row_labels:])):
        return Frame(start + 1, top[has_row_labels:], has_row_labels)
    return Frame(start, None, has_row_labels)


def _entries(table: Table, frame: Frame) -> Iterator[tuple[str | None, int, dict[int, float]]]:
    """Each row's label, its length, and its entries other than 0."""
    for number, cells in islice(table.rows(), frame.start, None):
        row = cells[frame.has_row_labels :]
        if frame.columns is not None and len(row) > len(frame.columns):
            raise line_error(number, f"has {len(row)} entries for {len(frame.columns)} columns")
        entries = {}
        for index, cell in enumerate(row):
            if cell != "0" and not is_missing(cell):
                value = {"true": 1.0, "false": 0.0}.get(cell.lower(), number_in(cell))
                if value is None:
                    raise line_error(number, "has a matrix entry that is not a number", cell)
                if value:
                    entries[index] = value
        yield cells[0] if frame.has_row_labels else None, len(row), entries


def read_adjacency_matrix(source: Source) -> Network:
    frame = frame_of(source.table)
    size = sum(1 for _ in source.table.rows()) - frame.start
    width = len(frame.columns) if frame.columns is not None else size
    if width != size:
        raise AtomvizError(f"An adjacency matrix is square, and this is {size} by {width}.")
    builder = GraphBuilder(source.notes)
    builder.numbered_vertices(size, first=0)
    column_of = {name: index for index, name in enumerate(frame.columns or [])}
    arcs: dict[tuple[int, int], float] = {}
    for row, (label, length, entries) in enumerate(_entries(source.table, frame)):
        if length > size:
            raise AtomvizError(f"An adjacency matrix is square, and this is {size} by {length}.")
        u = column_of.get(label or "", row) if len(column_of) == size else row
        builder.vertex(str(u), label or (frame.columns[u] if frame.columns else str(u + 1)))
        for v, weight in entries.items():
            if arcs.pop((v, u), None) is None:
                arcs[u, v] = weight
                builder.edge(str(u), str(v), {"weight": weight})
    one_way = sum(u != v for u, v in arcs)
    is_triangle = len({u < v for u, v in arcs if u != v}) == 1
    builder.directed = 0 if is_triangle else one_way
    if set(builder.edge_values.get("weight", ())) == {1.0}:
        builder.edge_values.clear()
    return builder.build()


def read_incidence_matrix(source: Source) -> Hypernetwork:
    """Vertices are rows and hyperedges are columns, as in the paper."""
    frame = frame_of(source.table)
    rows = list(_entries(source.table, frame))
    names = distinct_names(label or str(row + 1) for row, (label, _, _) in enumerate(rows))
    width = len(frame.columns) if frame.columns else max((row[1] for row in rows), default=0)
    builder = HypergraphBuilder(source.notes)
    members: list[list[str]] = [[] for _ in range(width)]
    for name, (_, _, entries) in zip(names, rows, strict=True):
        builder.vertex(name)
        for column in entries:
            members[column].append(name)
    for column, vertices in enumerate(members):
        builder.hyperedge(frame.columns[column] if frame.columns else None, vertices)
    source.notes.append("The rows are vertices, and the columns are hyperedges.")
    return builder.build()
