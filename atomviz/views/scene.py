"""Everything that the page needs to draw a document and to link its panels."""

from collections.abc import Sequence
from dataclasses import asdict
from typing import Any

from atomviz.biology.thresholds import is_graded
from atomviz.core.numbers import to_decimal
from atomviz.network import Network
from atomviz.phrases import counted, listing, rounded
from atomviz.views import charts, notes, summary
from atomviz.views.atom_links import separator_id
from atomviz.views.atom_panels import atom_panels
from atomviz.views.elements import Element
from atomviz.views.graph_panel import graph_elements
from atomviz.views.ids import atom_id, atom_ids, vertex_ids
from atomviz.views.outline import outline_of
from atomviz.views.overlays import overlay_marks
from atomviz.views.paint import Painting
from atomviz.views.product import count_as_product
from atomviz.views.runs.recording import playable
from atomviz.views.stage import Stage
from atomviz.views.trees import current_number, tree_view

_LISTED_COMPONENTS = 100


def scene_of(stage: Stage, labels: Sequence[str], painting: Painting | None) -> dict[str, Any]:
    board, whole = stage.board, stage.whole
    analysis = board.analysis
    colours = board.colours(stage.atoms, stage.structure.sets)
    graph = graph_elements(stage, [labels[vertex] for vertex in stage.vertices], colours)
    panels = atom_panels(stage, colours)
    content = analysis.content
    return {
        "kind": "graph" if analysis.is_graph else "hypergraph",
        "words": asdict(stage.naming.words),
        "whole": board.is_whole,
        "facts": summary.summary_of(board),
        "verdict": summary.verdict_of(board),
        "disconnected": analysis.is_graph and len(whole.components) > 1,
        "scores": list(content.edge_values) if isinstance(content, Network) else [],
        "isGraded": isinstance(content, Network) and is_graded(content),
        "graph": graph,
        "nodes": panels.nodes,
        "links": panels.links,
        "notes": {
            "graph": notes.graph_note(stage),
            "atom-graph": f"{notes.atoms_note(stage)} {panels.note}".strip(),
        },
        "atoms": _atoms(stage, colours),
        "separators": _separators(stage),
        "core": atom_ids(stage.numbers[atom] for atom in analysis.core if atom in stage.numbers),
        "tree": tree_view(stage, current_number(stage.board)),
        "trees": {
            "count": to_decimal(whole.tree_count),
            "text": rounded(whole.tree_count),
            "inView": to_decimal(stage.structure.tree_count),
            "links": stage.structure.link_count,
            **count_as_product(stage),
        },
        "algorithms": playable(board),
        "overlays": overlay_marks(stage),
        "painting": painting._asdict() if painting else None,
        "excerpt": None if board.is_whole else _excerpt(stage),
        "look": _look(stage, graph, panels.nodes, colours) if board.is_whole else None,
    }


def _atoms(stage: Stage, colours: Sequence[int]) -> dict[str, Any]:
    return {
        atom_id(number): {
            "index": atom,
            "name": stage.naming.atoms[number],
            "colour": colours[number],
            "size": len(stage.whole.sets[atom]),
            "vertices": vertex_ids(stage.structure.sets[number]),
            "text": stage.naming.vertex_set(stage.whole.sets[atom], 14),
        }
        for number, atom in enumerate(stage.atoms)
    }


def _separators(stage: Stage) -> dict[str, Any]:
    described = {}
    for separator in stage.structure.separators:
        number = stage.whole.separator_numbers[separator.vertices]
        in_whole = stage.whole.separators[number]
        groups = listing((stage.board.naming.atom_set(group, 4) for group in in_whole.groups), 4)
        described[separator_id(stage, separator)] = {
            "index": number,
            "text": stage.naming.vertex_set(separator.vertices),
            "vertices": vertex_ids(separator.vertices),
            "groups": [atom_ids(group) for group in separator.groups],
            "sentence": (
                f"Its {counted(len(in_whole.groups), 'group')}, {groups}, give "
                f"{counted(in_whole.link_count, 'edge')} of the {stage.naming.words.union}."
            ),
        }
    return described


def _excerpt(stage: Stage) -> dict[str, Any]:
    outline, part = outline_of(stage.whole), stage.naming.words.part
    components = [
        f"{number + 1}: {counted(outline.branch_atoms[root], part)}, "
        f"largest {outline.sizes[root]:,}"
        for number, root in enumerate(outline.roots[:_LISTED_COMPONENTS])
        if outline.sizes[root] > 1 and not stage.board.analysis.core
    ]
    chart = charts.size_chart(stage.whole, part)
    return {"title": stage.title, "components": components, "chart": chart}


def _look(
    stage: Stage, graph: list[Element], nodes: list[Element], colours: Sequence[int]
) -> dict[str, Any]:
    """What the document must remember for the next drawing to look the same."""
    names = stage.naming.vertices
    placed = zip(stage.vertices, graph, strict=False)
    return {
        "positions": [[names[v], *element["position"].values()] for v, element in placed],
        "atoms": [
            {
                "vertices": [names[vertex] for vertex in members],
                "name": stage.naming.atoms[atom],
                "colour": colours[atom],
                "place": list(nodes[atom]["position"].values()),
            }
            for atom, members in enumerate(stage.structure.sets)
        ],
    }
