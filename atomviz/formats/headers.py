"""Where a table's data begins, what its columns are called, and which two are the endpoints."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import permutations

from atomviz.formats.source import is_missing, number_in
from atomviz.formats.tables import Table

_OPPOSITES = [
    ("source", "target"), ("from", "to"), ("src", "dst"), ("src", "dest"), ("src", "tgt"),
    ("source", "destination"), ("origin", "destination"), ("source", "sink"), ("start", "end"),
    ("tail", "head"), ("bait", "prey"), ("regulator", "target"), ("tf", "target"),
    ("parent", "child"), ("sender", "receiver"), ("sender", "recipient"), ("ligand", "receptor"),
]  # fmt: skip
_NOUNS = (
    "node|vertex|gene|protein|interactor|symbol|name|id|item|person|author|character|actor|user"
)
_ENDINGS = [("1", "2"), ("a", "b")]


@dataclass(frozen=True)
class Heading:
    names: list[str]
    """Empty if there is no header."""
    titles: int
    """How many rows above the header or the data are neither."""
    start: int
    """How many rows come before the data."""


def plain(name: str) -> str:
    return re.sub(r"[\W_]+", "", name.lower())


def endpoint_pairs(names: Sequence[str]) -> list[tuple[int, int]]:
    """The pairs of columns that are named like the ends of an edge, the likeliest first.

    >>> endpoint_pairs(["id", "Target", "Source"]), endpoint_pairs(["Gene A", "Gene B"])
    ([(2, 1)], [(0, 1)])
    """
    keys = [plain(name) for name in names[:60]]
    ranked = []
    for (i, first), (j, second) in permutations(enumerate(keys), 2):
        for one, other in _OPPOSITES:
            stem = first.replace(one, "", 1)
            is_pair = one in first and first.replace(one, other, 1) == second
            if is_pair and re.fullmatch(f"({_NOUNS}|label)*", stem):
                ranked.append((1 if stem else 0, i, j))
        for one, other in _ENDINGS:
            if first.endswith(one) and second == first[:-1] + other and re.search(_NOUNS, first):
                ranked.append((1 if re.search("officialsymbol|preferredname", first) else 2, i, j))
    return [(i, j) for _, i, j in sorted(ranked)]


def is_numeric(cells: Sequence[str]) -> bool:
    """Whether a column holds numbers, with or without gaps."""
    present = [cell for cell in cells if not is_missing(cell)]
    return bool(present) and all(number_in(cell) is not None for cell in present)


def column_of(rows: Sequence[Sequence[str]], index: int) -> list[str]:
    return [cells[index] for cells in rows if len(cells) > index]


def heading_of(table: Table, has_header: bool | None) -> Heading:
    head = table.head
    if has_header is not False and (named := _named_heading(table)):
        return named
    titles = 0
    while titles < len(head) - 1 and _is_title(head[titles], head[titles + 1 :], table):
        titles += 1
    if head and has_header is None:
        has_header = _tops_numbers(head[titles], head[titles + 1 :])
    if head and has_header:
        return Heading(head[titles], titles, titles + 1)
    return Heading([], titles, titles)


def _named_heading(table: Table) -> Heading | None:
    """A header that names the endpoints, in a comment or below nothing but titles."""
    head = table.head
    for cells in reversed(table.preamble):
        fits = table.width <= len(cells) <= max(map(len, head)) + 2 * bool(table.delimiter)
        if fits and endpoint_pairs(cells) and plain("".join(cells)) != plain("".join(head[0])):
            return Heading(cells, 0, 0)
    for index, cells in enumerate(head[:12]):
        fits = bool(table.delimiter) or len(cells) <= max(map(len, head[index + 1 :]), default=9)
        if fits and _names_endpoints(cells, head[index + 1 :]):
            return Heading(cells, index, index + 1)
        if len(cells) == table.width:
            break
    return None


def _names_endpoints(cells: list[str], below: list[list[str]]) -> bool:
    """`node1 node2` is a header, unless the rows below go on with `node2 node3`."""
    pairs = endpoint_pairs(cells)
    if not pairs:
        return False
    ends = {cells[index] for index in pairs[0]}
    stem = re.escape(cells[pairs[0][0]][:-1])
    others = [row[i] for row in below if row != cells for i in pairs[0] if i < len(row)]
    return _tops_numbers(cells, below) or not any(
        cell in ends or re.fullmatch(rf"{stem}(\d+|[A-Za-z])", cell) for cell in others
    )


def _tops_numbers(cells: list[str], below: list[list[str]]) -> bool:
    """Words above a column of numbers are its name."""
    if any(number_in(cell) is not None for cell in cells):
        return False
    return any(
        not is_missing(cell) and is_numeric(column_of(below, index))
        for index, cell in enumerate(cells)
    ) and not set(cells) & {cell for row in below for cell in row[:2] if row != cells}


def _is_title(cells: list[str], below: list[list[str]], table: Table) -> bool:
    """A lone word is a vertex; a lone address or phrase above the table is not."""
    if len(cells) == table.width or table.width == 1:
        return False
    if len(cells) == 1:
        is_prose = re.search(r"://|:$|\S\s+\S", cells[0])
        return bool(is_prose) and not any(cells[0] in row for row in below)
    widths = {len(row) for row in below[3:]} or {len(row) for row in below}
    is_new = not set(cells) & {cell for row in below for cell in row if not cell.isdigit()}
    is_words = not is_numeric(cells) and number_in(cells[0]) is None
    fits = table.delimiter is None or len(cells) < table.width
    return fits and is_words and is_new and len(below) > 1 and widths <= {1, table.width}
