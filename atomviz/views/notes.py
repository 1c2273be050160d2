"""What a panel says it leaves out, or why it is empty."""

from atomviz.phrases import counted
from atomviz.views.stage import Stage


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
