"""The facts in the strip above the panels, and what an empty panel says."""

from typing import Any

from atomviz.exports.report import verdict
from atomviz.network import Network
from atomviz.phrases import counted, rounded
from atomviz.views.board import Board
from atomviz.views.stage import Stage


def _fact(name: str, number: int, noun: str, term: str = "") -> dict[str, str]:
    value = rounded(number)
    label = counted(min(number, 2), noun).partition(" ")[2]
    return {
        "name": name,
        "value": f"≈ {value}" if "×" in value else value,
        "label": label,
        "term": term,
    }


def summary_of(board: Board) -> list[dict[str, Any]]:
    analysis, words = board.analysis, board.naming.words
    content, structure = analysis.content, analysis.structure
    facts = [_fact("vertices", len(content.names), "vertex")]
    if isinstance(content, Network):
        facts += [
            _fact("edges", len(content.edges), "edge"),
            _fact("components", len(structure.components), "component"),
            _trait("chordal" if analysis.is_chordal else "not chordal", "chordal"),
            _fact("atoms", len(structure.sets), "atom", "atom"),
        ]
    else:
        facts += [
            _fact("atoms", len(structure.sets), "hyperedge", "hyperedge"),
            _trait("cyclic" if analysis.core else "acyclic", "acyclic"),
            _trait("connected" if len(structure.components) <= 1 else "not connected", ""),
            _trait("clutter" if analysis.is_clutter else "no clutter", "clutter"),
        ]
    if not analysis.core:
        facts.append(_fact("separators", len(structure.separators), "separator", "separator"))
        facts.append(_fact("trees", structure.tree_count, words.tree, words.tree))
    return facts


def _trait(text: str, term: str) -> dict[str, str]:
    return {"name": term or "connected", "value": "", "label": text, "term": term}


def verdict_of(board: Board) -> str:
    return "" if board.analysis.is_graph or not board.naming.atoms else verdict(board.analysis)


def graph_note(stage: Stage) -> str:
    board = stage.board
    total = len(board.analysis.content.names)
    if not board.is_whole:
        return (
            f"{len(stage.vertices):,} of {counted(total, 'vertex')}. "
            "Search for a vertex, or click a table row or a dashed node, to go elsewhere."
        )
    if board.set_aside:
        return f"Set aside: {counted(len(board.set_aside), 'vertex')} with no edge."
    return ""


def atoms_note(stage: Stage) -> str:
    board, whole, part = stage.board, stage.whole, stage.naming.words.part
    if board.analysis.core:
        return (
            "Cyclic, so there is no join tree: the GYO reduction gets stuck on "
            f"{counted(len(board.analysis.core), 'hyperedge')}, outlined here."
        )
    if not board.is_whole:
        return (
            f"{len(stage.atoms):,} of {counted(len(whole.sets), part)}; dashed nodes hold the rest."
        )
    if len(whole.sets) == 1 and board.analysis.is_graph:
        return (
            "This graph has no clique separator, so it is one atom. "
            "Try the example “Two cycles sharing an edge”."
        )
    return "" if stage.atoms else f"The {part}s will appear here."
