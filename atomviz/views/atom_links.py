"""The edges between atoms: one by one, or a separator's all at once as a hub."""

from collections.abc import Iterable
from fractions import Fraction

import numpy as np

from atomviz.core.separator import Link, Separator, edge_share
from atomviz.phrases import counted
from atomviz.views.atom_places import (
    CROWDED,
    has_room_for_labels,
    is_hub_in_excerpt,
    nearest_to_hub,
)
from atomviz.views.elements import PANEL_ELEMENTS, Element, edge, node
from atomviz.views.ids import atom_id
from atomviz.views.layout.extend import free_spot
from atomviz.views.layout.stress import Points
from atomviz.views.stage import Stage

_MOST_LINKS = 3_000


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
    is_terse = not (stage.board.is_whole or has_room_for_labels(stage))
    for a, b in links:
        ends = stage.atoms[a], stage.atoms[b]
        number = whole.separator_numbers[stage.structure.shared(a, b)]
        separator, groups = whole.separators[number], whole.group_numbers[number]
        first, second = (len(separator.groups[groups[end]]) for end in ends)
        share = edge_share(first, second, len(groups))
        data = {"separator": f"s{number}", "label": _separator_label(stage, separator)}
        shares = {"share": float(share), "shareText": _share_text(share)}
        elements.append(edge(atom_id(a), atom_id(b), "link", **data, **shares, terse=is_terse))
    return elements


def _hub_elements(
    stage: Stage, separator: Separator, places: Points, boxes: Points
) -> list[Element]:
    """A hub joins the groups; a group of several atoms gathers at a junction first."""
    name = separator_id(stage, separator)
    label = _separator_label(stage, separator)
    box = np.array([7.0 * len(label) + 14, 22])
    centre = free_spot(places[nearest_to_hub(separator)].mean(axis=0), box, places, boxes, 6)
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


def atom_graph_links(stage: Stage, places: Points, boxes: Points) -> tuple[list[Element], str]:
    compact = stage.board.document.options.compact
    room = min(_MOST_LINKS, PANEL_ELEMENTS - len(places) - len(stage.folds))
    total, overflows = stage.structure.link_count, stage.structure.link_count > room
    elements: list[Element] = []
    hubs = left_out = 0
    for separator in sorted(stage.structure.separators, key=lambda s: s.link_count, reverse=True):
        count = separator.link_count
        as_hub = (compact and count > 2) or (overflows and (count > CROWDED or total > room))
        if count > 2 and (as_hub or is_hub_in_excerpt(stage, separator)):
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
