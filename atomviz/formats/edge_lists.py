"""Edge lists in any table, which covers the exports of STRING, BioGRID and PSI-MITAB.

networkx's reader takes one fixed spelling, and neither headers nor quotes.
"""

import math
import re
from collections.abc import Iterator, Sequence
from itertools import chain, islice
from operator import itemgetter

from atomviz.errors import AtomvizError
from atomviz.formats.builders import GraphBuilder, check_counts
from atomviz.formats.headers import (
    Heading,
    column_of,
    endpoint_pairs,
    heading_of,
    is_numeric,
    plain,
)
from atomviz.formats.source import AmbiguousError, Source, is_missing, number_in
from atomviz.formats.tables import Row
from atomviz.naming import counted
from atomviz.network import Network

_BATCH = 2_000
_IDENTIFIER = re.compile(r"(^|[\W_])id($|[\W_])|entrez|organism|taxon|tax_?id", re.IGNORECASE)


def read_edge_list(source: Source) -> Network:
    table = source.table
    heading = heading_of(table, source.options.header)
    sample = table.head[heading.start :]
    ends = source.columns_used = _endpoints(source, heading, sample)
    if table.length > 2 * len(sample) and all(len(cells) > 1 for cells in sample):
        check_counts(edges=source.filled_lines() - heading.start - len(table.preamble))
    _describe(source, heading, ends)
    keys = _identifier_columns(heading.names, ends)
    numeric = _numeric_columns(heading, sample, {*ends, *keys})
    builder = GraphBuilder(source.notes)
    lone = 0
    repeated = heading.names if heading.start else []
    for batch in _batches(islice(table.rows(), heading.start, None), repeated):
        full = _with_both_ends(batch, keys)
        if len(full) < len(batch):
            lone += len(batch) - len(full)
            _add_in_order(builder, batch, keys)
        for index, name in numeric.items():
            builder.add_values(name, _numbers(full, index))
        builder.add_ends(chain.from_iterable(map(itemgetter(*keys), full)))
        builder.directed += _count_directed(heading.names, full)
        if keys != ends:
            _add_labels(builder, full, keys, ends)
    if lone:
        source.notes.append(f"Read {counted(lone, 'line')} with one name as a vertex alone.")
    return builder.build()


def _batches(rows: Iterator[Row], header: list[str]) -> Iterator[list[list[str]]]:
    """Files that were joined repeat their header, which is left out."""
    while batch := list(map(itemgetter(1), islice(rows, _BATCH))):
        yield [cells for cells in batch if cells != header] if header in batch else batch


def _with_both_ends(rows: list[list[str]], keys: tuple[int, int]) -> list[list[str]]:
    first, second = keys
    if min(map(len, rows), default=0) > max(keys) and all(map(all, map(itemgetter(*keys), rows))):
        return rows
    return [row for row in rows if len(row) > max(keys) and row[first] and row[second]]


def _add_in_order(builder: GraphBuilder, rows: list[list[str]], keys: tuple[int, int]) -> None:
    for row in rows:
        for name in row if len(row) == 1 else (row[key] for key in keys if key < len(row)):
            if name:
                builder.vertex(name)


def _add_labels(
    builder: GraphBuilder, rows: list[list[str]], keys: tuple[int, int], ends: tuple[int, int]
) -> None:
    for row in rows:
        for key, end in zip(keys, ends, strict=True):
            if end < len(row) and not is_missing(row[end]):
                builder.vertex(row[key], row[end])


def _numbers(rows: list[list[str]], index: int) -> list[float]:
    try:
        values = list(map(float, map(itemgetter(index), rows)))
        if math.isfinite(sum(values)):
            return values
    except (ValueError, IndexError):
        pass
    found = (number_in(row[index]) if index < len(row) else None for row in rows)
    return [math.nan if value is None else value for value in found]


def _count_directed(names: list[str], rows: list[list[str]]) -> int:
    """Gephi's tables have a column Type."""
    keys = [plain(name) for name in names]
    return column_of(rows, keys.index("type")).count("Directed") if "type" in keys else 0


def _identifier_columns(names: list[str], ends: tuple[int, int]) -> tuple[int, int]:
    """In BioGRID's tables, genes of two species can share a symbol, but never an id."""
    keys = [plain(name) for name in names]
    wanted = ["biogrididinteractora", "biogrididinteractorb"]
    if set(wanted) <= set(keys) and keys[ends[0]] == "officialsymbolinteractora":
        return keys.index(wanted[0]), keys.index(wanted[1])
    return ends


def _numeric_columns(heading: Heading, sample: list[list[str]], taken: set[int]) -> dict[int, str]:
    columns: dict[int, str] = {}
    for index in range(min(64, max(map(len, sample), default=0))):
        name = heading.names[index] if index < len(heading.names) else ""
        if index in taken or _IDENTIFIER.search(name) or not is_numeric(column_of(sample, index)):
            continue
        is_weight = not heading.names and index == max(taken) + 1
        if name in columns.values() or not name:
            name = "weight" if is_weight else f"column {index + 1}"
        columns[index] = "weight" if name.lower() == "weight" else name
    return columns


def _describe(source: Source, heading: Heading, ends: tuple[int, int]) -> None:
    if heading.titles:
        first = " ".join(source.table.head[0])[:60]
        source.notes.append(f"Skipped {counted(heading.titles, 'title line')}, from “{first}”.")
    if max(ends) < len(heading.names):
        first, second = (heading.names[end] for end in ends)
        source.notes.append(f"The endpoints are the columns “{first}” and “{second}”.")
    elif source.table.width > 2:
        source.notes.append(f"The endpoints are columns {ends[0] + 1} and {ends[1] + 1}.")


def _endpoints(source: Source, heading: Heading, sample: list[list[str]]) -> tuple[int, int]:
    if source.options.columns:
        width = max(map(len, [heading.names, *sample]))
        chosen = [_column(wanted, heading.names, width) for wanted in source.options.columns]
        if len(chosen) != 2 or chosen[0] == chosen[1]:
            raise AtomvizError("The endpoints must be two different columns.")
        return chosen[0], chosen[1]
    if pairs := endpoint_pairs(heading.names):
        return pairs[0]
    if sample and not any(column_of(sample, 0)):  # An empty margin.
        first = min(next(i for i, cell in enumerate(cells) if cell) for cells in sample)
        return first, first + 1
    if _starts_with_row_numbers(sample):
        raise AmbiguousError(
            "The first column counts the rows, so it may not be an endpoint.",
            "Say which columns are, as in --columns 2 3 or --columns 1 2.",
        )
    return 0, 1


def _column(wanted: str | int, names: Sequence[str], width: int) -> int:
    for spelling in (str, plain):
        if isinstance(wanted, str) and spelling(wanted) in (keys := [*map(spelling, names)]):
            return keys.index(spelling(wanted))
    if re.fullmatch("[0-9]{1,9}", str(wanted)) and 1 <= int(wanted) <= width:
        return int(wanted) - 1
    known = f" Its columns are: {', '.join(names[:20])}." if names else ""
    raise AtomvizError(f"There is no column “{wanted}” among the table's {width}.{known}")


def _starts_with_row_numbers(sample: list[list[str]]) -> bool:
    first, second, third = (column_of(sample, index) for index in range(3))
    if len(third) < max(2, len(sample)):
        return False
    if not any(first == [str(n + start) for n in range(len(first))] for start in (0, 1)):
        return False
    if not is_numeric(third):
        return not is_numeric(second)
    # Whole numbers could be weights, but those would rarely be so varied and all be vertices too.
    varied = len(set(third)) > len(third) / 3 and len(third) > 5
    return varied and all(map(str.isdigit, third)) and len(set(second) & set(third)) > 1


def read_mitab(source: Source) -> Network:
    """PSI-MITAB. An interactor is named by its gene name where the file gives one."""
    builder = GraphBuilder(source.notes)
    for _, line in source.lines(("#", "ID(s) interactor", "ID Interactor")):
        cells = [cell.strip() for cell in line.split("\t")] + [""] * 15
        present = [side for side in (0, 1) if not is_missing(cells[side])]
        for side in present:
            if cells[side] not in builder.numbers:
                builder.vertex(cells[side], _mitab_label(*cells[side : side + 6 : 2]))
        if len(present) == 2:
            score = re.search(r":([-+.\deE]+)", cells[14])
            builder.edge(cells[0], cells[1], {"score": score[1]} if score else None)
    return builder.build()


def _mitab_label(identifiers: str, alternatives: str, aliases: str) -> str:
    named = re.search(r':"?([^|:"]+)"?\(gene name\)', f"{aliases}|{alternatives}")
    symbol = re.search(r"locuslink:([^|(]+)", alternatives)
    found = named or symbol
    return found[1] if found else identifiers.split("|")[0].rpartition(":")[2].strip('"')
