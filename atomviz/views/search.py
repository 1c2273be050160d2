"""Finding a vertex by its name or its label."""

from collections.abc import Sequence
from typing import Any

from atomviz.views.board import Board

_MATCHES = 8


def matches(board: Board, labels: Sequence[str], text: str) -> list[dict[str, Any]]:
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
