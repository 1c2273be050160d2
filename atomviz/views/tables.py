"""Pages of the tables of atoms, separators and shared vertices, and the search for a vertex."""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from atomviz.views.board import Board

_LISTED = 30
_MATCHES = 8


class Column(NamedTuple):
    show: Callable[[int], Any]
    key: Callable[[int], Any] | None = None
    """What it sorts by, if that is not what it shows."""


def _columns(board: Board, table: str) -> tuple[Sequence[int], dict[str, Column]]:
    structure, naming = board.analysis.structure, board.naming
    sets, separators = structure.sets, structure.separators

    def listed(names: Sequence[str], indices: Sequence[int]) -> str:
        return ", ".join([*(names[i] for i in indices[:_LISTED]), *"…" * (len(indices) > _LISTED)])

    if table == "atoms":
        atoms = [atom for atom in range(len(sets)) if atom not in board.set_aside]
        if len(atoms) > _LISTED:
            atoms.sort(key=lambda atom: -len(sets[atom]))
        return atoms, {
            "name": Column(naming.atoms.__getitem__, lambda a: (len(n := naming.atoms[a]), n)),
            "size": Column(lambda a: len(sets[a])),
            "vertices": Column(lambda a: listed(naming.vertices, sets[a])),
        }
    if table == "separators":
        return range(len(separators)), {
            "vertices": Column(lambda s: listed(naming.vertices, separators[s].vertices) or "∅"),
            "size": Column(lambda s: len(separators[s].vertices)),
            "groups": Column(lambda s: len(separators[s].groups)),
            "edges": Column(lambda s: separators[s].link_count),
        }
    holders = structure.holders
    shared = sorted((v for v in holders if len(holders[v]) > 1), key=lambda v: -len(holders[v]))
    return shared, {
        "name": Column(naming.vertices.__getitem__),
        "count": Column(lambda v: len(holders[v])),
        "atoms": Column(lambda v: listed(naming.atoms, holders[v])),
    }


def table_page(
    board: Board, table: str, rows: slice, sort: str | None, descending: bool
) -> tuple[list[dict[str, Any]], int]:
    """Some rows of "atoms", "separators" or "shared", and how many there are in all."""
    indices, columns = _columns(board, table)
    if sort in columns:
        indices = sorted(indices, key=columns[sort].key or columns[sort].show, reverse=descending)
    page = [
        {"index": index, **{name: column.show(index) for name, column in columns.items()}}
        for index in indices[rows]
    ]
    return page, len(indices)


def search(board: Board, labels: Sequence[str], text: str) -> list[dict[str, Any]]:
    """The vertices whose name or label holds the text: exact ones, then the shortest."""
    wanted, names = text.strip().casefold(), board.naming.vertices
    found = sorted(
        (text.strip() != word, len(word), vertex)
        for words in ([names] if labels is names else [names, labels])
        for vertex, word in enumerate(words)
        if wanted in word.casefold()
    )
    holders = board.analysis.structure.holders
    return [
        {
            "index": v,
            "name": names[v] if labels[v] == names[v] else f"{labels[v]} ({names[v]})",
            "atoms": board.naming.atom_set(holders.get(v, []), 3),
        }
        for v in list(dict.fromkeys(vertex for _, _, vertex in found))[:_MATCHES]
    ]
