"""The second and third panels, which share their atoms' places."""

import math
from collections.abc import Iterable, Sequence
from fractions import Fraction
from typing import NamedTuple

import numpy as np

from atomviz.core.separator import Link, Separator, edge_share
from atomviz.phrases import counted, shortened
from atomviz.views.elements import PANEL_ELEMENTS, Element, edge, node, text_box
from atomviz.views.ids import atom_id
from atomviz.views.layout.arrange import complete, free_spot
from atomviz.views.layout.stress import Points
from atomviz.views.stage import Stage

_MOST_LINKS = 3_000
_CROWDED = 21
"""A separator with more edges is laid out around a hub, even where all its edges are drawn."""
_CAPTIONED_ATOMS = 24
_ASPECT = 1.5


class AtomPanels(NamedTuple):
    nodes: list[Element]
    """Atoms and folds, for both panels."""
    links: list[Element]
    """The atom graph's edges and hubs."""
    note: str


def separator_id(stage: Stage, separator: Separator) -> str:
    return f"s{stage.whole.separator_numbers[separator.vertices]}"


def _separator_label(stage: Stage, separator: Separator) -> str:
    text = stage.naming.vertex_set(separator.vertices)
    is_short = len(text) <= 22 and len(separator.vertices) <= 8
    return text if is_short else counted(len(separator.vertices), "vertex")


def _share_text(share: Fraction) -> str:
    return "all" if share == 1 else f"{share.numerator}/{share.denominator}"


def link_elements(stage: Stage, links: Iterable[Link]) -> list[Element]:
    """Each edge with its separator, and the share of all trees that use it."""
    whole, elements = stage.whole, []
    for a, b in links:
        ends = stage.atoms[a], stage.atoms[b]
        number = whole.separator_numbers[stage.structure.shared(a, b)]
        separator, groups = whole.separators[number], whole.group_numbers[number]
        first, second = (len(separator.groups[groups[end]]) for end in ends)
        share = edge_share(first, second, len(groups))
        data = {"separator": f"s{number}", "label": _separator_label(stage, separator)}
        shares = {"share": float(share), "shareText": _share_text(share)}
        elements.append(edge(atom_id(a), atom_id(b), "link", **data, **shares))
    return elements


def _atom_label(stage: Stage, atom: int) -> tuple[str, tuple[float, float]]:
    name, members = shortened(stage.naming.atoms[atom], 24), stage.whole.sets[stage.atoms[atom]]
    least = 34 + 12 * math.log2(max(1, len(members) / 8))
    if len(stage.atoms) > _CAPTIONED_ATOMS and len(members) < 20:
        return name, text_box(name, least)
    names = [stage.naming.vertices[vertex] for vertex in members[:13]]
    caption = ", ".join(names)
    if len(caption) > 16 and len(members) > 1:
        half = (len(names) + 1) // 2
        caption = ", ".join(names[:half]) + "\n" + ", ".join(names[half:])
    if len(members) > 12 or max(map(len, caption.split("\n"))) > 18 or stage.bulk:
        caption = counted(len(members), "vertex")
    return f"{name}\n{caption}", text_box(f"{name}\n{caption}", least)


def _hints(stage: Stage) -> dict[int, tuple[float, float]]:
    """A new atom appears where the vanished atom was that it has most in common with."""
    kept = {id(look) for look in stage.board.kept_looks.values()}
    gone = [look for look in stage.board.document.atoms if id(look) not in kept][:50]
    hints = {}
    for atom, members in enumerate(stage.structure.sets if gone else []):
        names = {stage.naming.vertices[vertex] for vertex in members}
        best = max(gone, key=lambda look: len(names.intersection(look.vertices)))
        if best.place and len(names.intersection(best.vertices)) > 1:
            hints[atom] = best.place
    return hints


def _places(stage: Stage, boxes: list[tuple[float, float]]) -> Points:
    """For the atoms, then the folds."""
    kept = stage.board.kept_looks if stage.board.is_whole else {}
    known = [(kept[a].place if a in kept else None) or (math.nan,) * 2 for a in stage.atoms]
    if not stage.folds and not np.isnan(known).any():
        return np.array(known).reshape(-1, 2)
    springs = [
        (stage.numbers[fold.anchor], len(known) + index)
        for index, fold in enumerate(stage.folds)
        if fold.anchor is not None
    ]
    size = len(boxes)
    for separator in stage.structure.separators:
        if not separator.vertices and len(stage.atoms) > 12:
            continue
        if separator.link_count <= _CROWDED and not _is_hub_in_excerpt(stage, separator):
            springs += separator.links()
        else:
            springs += [(atom, size) for atom in _nearest(separator)]
            size += 1
    if stage.board.analysis.core:
        springs += {(row[0], atom) for row in stage.structure.holders.values() for atom in row[1:]}
    places = np.full((size, 2), np.nan)
    places[: len(known)] = np.array(known).reshape(-1, 2)
    all_boxes = np.array([*boxes, *[(40.0, 24.0)] * (size - len(boxes))])
    gap = 74 if len(stage.atoms) <= (8 if stage.folds else _CAPTIONED_ATOMS) else 34
    seed = stage.board.document.view.seed
    return complete(places, all_boxes, springs, gap, _ASPECT, seed, _hints(stage))[: len(boxes)]


def _nearest(separator: Separator) -> list[int]:
    """The atoms that a hub pulls on. A large group's own edges hold the rest of it."""
    return [atom for group in separator.groups for atom in group[:3]]


def _is_hub_in_excerpt(stage: Stage, separator: Separator) -> bool:
    return not stage.board.is_whole and separator.link_count > 6


def _hub_elements(
    stage: Stage, separator: Separator, places: Points, boxes: Points
) -> list[Element]:
    """A hub joins the groups; a group of several atoms gathers at a junction first."""
    name = separator_id(stage, separator)
    label = _separator_label(stage, separator)
    box = np.array([7.0 * len(label) + 14, 22])
    centre = free_spot(places[_nearest(separator)].mean(axis=0), box, places, boxes, 6)
    elements = [node(name, "hub", centre, label=label, width=box[0], separator=name)]
    for number, group in enumerate(separator.groups):
        start = name
        if len(group) > 1:
            start = f"{name}g{number}"
            between = (centre + places[list(group)].mean(axis=0)) / 2
            spot = free_spot(between, np.array([10.0, 10.0]), places, boxes, 8)
            elements.append(node(start, "junction", spot, separator=name))
            elements.append(edge(name, start, "spoke", separator=name))
        elements += [edge(start, atom_id(atom), "spoke", separator=name) for atom in group]
    return elements


def _atom_graph(stage: Stage, places: Points, boxes: Points) -> tuple[list[Element], str]:
    compact = stage.board.document.options.compact
    room = min(_MOST_LINKS, PANEL_ELEMENTS - len(places) - len(stage.folds))
    total, overflows = stage.structure.link_count, stage.structure.link_count > room
    elements: list[Element] = []
    hubs = left_out = 0
    for separator in sorted(stage.structure.separators, key=lambda s: s.link_count, reverse=True):
        count = separator.link_count
        as_hub = (compact and count > 2) or (overflows and (count > _CROWDED or total > room))
        if count > 2 and (as_hub or _is_hub_in_excerpt(stage, separator)):
            drawn = _hub_elements(stage, separator, places, boxes)
            total, hubs = total - count + len(drawn), hubs + 1
        else:
            drawn = link_elements(stage, separator.links())
        if len(elements) + len(drawn) + len(places) + len(stage.folds) > PANEL_ELEMENTS:
            left_out += 1
        else:
            elements += drawn
    note = ""
    if hubs:
        note = f"A hub stands for all edges between its branches ({counted(hubs, 'hub')})."
    if left_out:
        note += f" No room for {counted(left_out, 'separator')}; see the table."
    return elements, note


def atom_panels(stage: Stage, colours: Sequence[int]) -> AtomPanels:
    labelled = [_atom_label(stage, atom) for atom in range(len(stage.atoms))]
    boxes = [box for _, box in labelled]
    boxes += [text_box(fold.label, 26 + 9 * math.log10(fold.size)) for fold in stage.folds]
    places = _places(stage, boxes)
    nodes = [
        node(atom_id(a), "atom", places[a], label=label, width=w, height=h, colour=colours[a])
        for a, (label, (w, h)) in enumerate(labelled)
    ]
    for index, fold in enumerate(stage.folds, len(labelled)):
        data = {"label": fold.label, "width": boxes[index][0], "height": boxes[index][1]}
        nodes.append(node(f"f{index}", "fold", places[index], **data, view=fold.view.data()))
        if fold.anchor is not None:
            nodes.append(edge(atom_id(stage.numbers[fold.anchor]), f"f{index}", "tether"))
    return AtomPanels(nodes, *_atom_graph(stage, places, np.array(boxes).reshape(-1, 2)))
