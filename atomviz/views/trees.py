"""Trees as the page sees them: numbered in the whole graph, and stepped through in view."""

import random
from collections.abc import Iterable
from functools import lru_cache
from itertools import chain, pairwise
from typing import Any

import networkx as nx

from atomviz.algorithms.two_pairs import two_pair_count
from atomviz.core.numbers import from_decimal, to_decimal
from atomviz.core.separator import Link, link
from atomviz.core.structure import Structure
from atomviz.errors import AtomvizError
from atomviz.graphs import Graph
from atomviz.phrases import rounded
from atomviz.views.atom_links import link_elements
from atomviz.views.stage import Stage

GALLERY_PAGE = 15


@lru_cache(maxsize=8)
def _tree(structure: Structure, number: int) -> list[Link]:
    return structure.tree(number)


def current_number(stage: Stage) -> int:
    """After an edit there may be fewer trees than the document's number."""
    number = from_decimal(stage.board.document.tree)
    return number if number < stage.whole.tree_count else 0


def current_tree(stage: Stage) -> list[Link]:
    """A tree of the stage that has all of the current tree's edges that are in view."""
    links = _tree(stage.whole, current_number(stage))
    if stage.structure is stage.whole:
        return links
    return stage.structure.spanning(chain(stage.in_view(links), stage.structure.tree(0)))


def number_with(stage: Stage, links: Iterable[Link]) -> int:
    """The tree that has these edges in view, and is elsewhere like the current one."""
    if stage.structure is stage.whole:
        return stage.whole.index(links)
    chosen = ((stage.atoms[a], stage.atoms[b]) for a, b in links)
    others = _tree(stage.whole, current_number(stage))
    return stage.whole.index(stage.whole.spanning(chain(chosen, others)))


def _view(stage: Stage, number: int, links: list[Link], place: int) -> dict[str, Any]:
    note = ""
    if stage.board.analysis.core:
        note = "There is no join tree. Under Algorithms, watch the GYO reduction get stuck."
    elif len(links) < sum(len(separator.groups) - 1 for separator in stage.structure.separators):
        note = "In this tree, some of these are joined through others out of view."
    return {
        "number": to_decimal(number),
        "place": to_decimal(place),
        "links": link_elements(stage, links),
        "note": note,
    }


def tree_view(stage: Stage, number: int) -> dict[str, Any]:
    """The edges in view of one tree. `place` is its number among the trees of the stage."""
    links = stage.in_view(_tree(stage.whole, number))
    structure, place = stage.structure, number
    if structure is not stage.whole:
        place = structure.index(structure.spanning(chain(links, structure.tree(0))))
    return _view(stage, number, links, place)


def tree_at(stage: Stage, place: int) -> dict[str, Any]:
    """The tree with this number among those of the stage; the count goes round."""
    place %= stage.structure.tree_count
    links = stage.structure.tree(place)
    number = place if stage.structure is stage.whole else number_with(stage, links)
    return _view(stage, number, links, place)


def chosen_number(stage: Stage, choice: str) -> int:
    """ "last", "random", or a number counted from 1."""
    count = stage.whole.tree_count
    if choice in ("last", "random"):
        return count - 1 if choice == "last" else random.randrange(count)
    digits = "".join(choice.replace(",", "").split())
    if not (digits.isascii() and digits.isdigit() and 1 <= from_decimal(digits) <= count):
        raise AtomvizError(f"A tree's number is a whole number from 1 to {rounded(count)}.")
    return from_decimal(digits) - 1


def gallery(stage: Stage, first: int) -> list[dict[str, Any]]:
    places = range(first, min(first + GALLERY_PAGE, stage.structure.tree_count))
    return [{"place": to_decimal(k), "links": stage.structure.tree(k)} for k in places]


def parameters(stage: Stage) -> dict[str, int]:
    """The paper's parameters. t costs too much for a graph that is not drawn whole."""
    found = stage.whole.parameters(_tree(stage.whole, current_number(stage)))
    return found | ({"t": two_pair_count(stage.whole)} if stage.board.is_whole else {})


def tree_path(tree: list[Link], a: int, b: int) -> list[Link]:
    """The edges from a to b; none if they are in different trees of a forest."""
    graph: Graph = nx.Graph(tree)
    graph.add_nodes_from((a, b))
    nodes = nx.shortest_path(graph, a, b) if nx.has_path(graph, a, b) else []
    return [link(x, y) for x, y in pairwise(nodes)]
