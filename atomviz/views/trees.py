"""Trees as the page sees them: numbered in the whole graph, and stepped through in view."""

import random
from collections.abc import Iterable
from itertools import chain, pairwise
from typing import Any

import networkx as nx

from atomviz.algorithms.two_pairs import two_pair_count
from atomviz.core.numbers import from_decimal, to_decimal
from atomviz.core.separator import Link, link
from atomviz.errors import AtomvizError
from atomviz.graphs import Graph
from atomviz.phrases import rounded
from atomviz.views.atom_links import link_elements
from atomviz.views.board import Board
from atomviz.views.stage import Stage

GALLERY_PAGE = 15


def _links_in_view(stage: Stage, number: int) -> list[Link]:
    whole = stage.whole
    separators = [whole.separator_numbers[s.vertices] for s in stage.structure.separators]
    return stage.in_view(whole.tree(number, separators))


def _completed(stage: Stage, links: list[Link]) -> list[Link]:
    """A tree of the stage with these edges. The whole tree may join some atoms out of view."""
    if stage.structure is stage.whole:
        return links
    return stage.structure.spanning(chain(links, stage.structure.tree(0)))


def current_number(board: Board) -> int:
    """After an edit there may be fewer trees than the document's number."""
    number = from_decimal(board.document.tree)
    return number if number < board.analysis.structure.tree_count else 0


def current_tree(stage: Stage) -> list[Link]:
    return _completed(stage, _links_in_view(stage, current_number(stage.board)))


def number_with(stage: Stage, links: Iterable[Link]) -> int:
    """The tree that has these edges in view, and is elsewhere like the current one."""
    chosen = [(stage.atoms[a], stage.atoms[b]) for a, b in links]
    return stage.whole.tree_with(chosen, like=current_number(stage.board))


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
    links = _links_in_view(stage, number)
    is_all = stage.structure is stage.whole
    place = number if is_all else stage.structure.index(_completed(stage, links))
    return _view(stage, number, links, place)


def tree_at(stage: Stage, place: int) -> dict[str, Any]:
    """The tree with this number among those of the stage; the count goes round."""
    place %= stage.structure.tree_count
    links = stage.structure.tree(place)
    number = place if stage.structure is stage.whole else number_with(stage, links)
    return _view(stage, number, links, place)


def chosen_number(stage: Stage, choice: str) -> int:
    """The choice is "last", "random", or a number counted from 1."""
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
    found = stage.whole.parameters(stage.whole.tree(current_number(stage.board)))
    return found | ({"t": two_pair_count(stage.whole)} if stage.board.is_whole else {})


def tree_path(tree: list[Link], a: int, b: int) -> list[Link]:
    """The edges from a to b; none if they are in different trees of a forest."""
    graph: Graph = nx.Graph(tree)
    graph.add_nodes_from((a, b))
    nodes = nx.shortest_path(graph, a, b) if nx.has_path(graph, a, b) else []
    return [link(x, y) for x, y in pairwise(nodes)]
