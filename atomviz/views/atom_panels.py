"""The second and third panels, which share their nodes."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from atomviz.phrases import counted, shortened
from atomviz.views.atom_links import atom_graph_links
from atomviz.views.atom_places import (
    CAPTIONED_ATOMS,
    atom_places,
)
from atomviz.views.elements import Element, edge, node, text_box
from atomviz.views.ids import atom_id
from atomviz.views.stage import Stage


class AtomPanels(NamedTuple):
    nodes: list[Element]
    """Atoms and folds, for both panels."""
    links: list[Element]
    """The atom graph's edges and hubs."""
    note: str


def _atom_label(stage: Stage, atom: int) -> tuple[str, tuple[float, float]]:
    name, members = shortened(stage.naming.atoms[atom], 24), stage.whole.sets[stage.atoms[atom]]
    least = 34 + 12 * math.log2(max(1, len(members) / 8))
    if len(stage.atoms) > CAPTIONED_ATOMS and len(members) < 20:
        return name, text_box(name, least)
    names = [stage.naming.vertices[vertex] for vertex in members[:13]]
    caption = ", ".join(names)
    if len(caption) > 16 and len(members) > 1:
        half = (len(names) + 1) // 2
        caption = ", ".join(names[:half]) + "\n" + ", ".join(names[half:])
    if len(members) > 12 or max(map(len, caption.split("\n"))) > 18 or stage.bulk:
        caption = counted(len(members), "vertex")
    return f"{name}\n{caption}", text_box(f"{name}\n{caption}", least)


def atom_panels(stage: Stage, colours: Sequence[int]) -> AtomPanels:
    labelled = [_atom_label(stage, atom) for atom in range(len(stage.atoms))]
    boxes = [box for _, box in labelled]
    boxes += [text_box(fold.label, 26 + 9 * math.log10(fold.size)) for fold in stage.folds]
    places = atom_places(stage, boxes)
    nodes = [
        node(atom_id(a), "atom", places[a], label=label, width=w, height=h, colour=colours[a])
        for a, (label, (w, h)) in enumerate(labelled)
    ]
    for index, fold in enumerate(stage.folds, len(labelled)):
        data = {"label": fold.label, "width": boxes[index][0], "height": boxes[index][1]}
        nodes.append(node(f"f{index}", "fold", places[index], **data, view=fold.view.data()))
        if fold.anchor is not None:
            nodes.append(edge(atom_id(stage.numbers[fold.anchor]), f"f{index}", "tether"))
    return AtomPanels(nodes, *atom_graph_links(stage, places, np.array(boxes).reshape(-1, 2)))
