"""Two atoms: why they are adjacent or not, and what happens if a tree is given their edge."""

from itertools import pairwise
from typing import Any

import networkx as nx

from atomviz.algorithms.naive import search_avoiding
from atomviz.core.hypergraphs import components_of
from atomviz.core.numbers import to_decimal
from atomviz.core.separator import Link, link
from atomviz.graphs import Graph
from atomviz.phrases import shortened
from atomviz.views.ids import atom_ids, edge_id, link_id, link_ids, vertex_ids
from atomviz.views.marks import Marks
from atomviz.views.stage import Stage
from atomviz.views.trees import current_tree, number_with

_MOST_OPTIONS = 8


def _tree_path(tree: list[Link], a: int, b: int) -> list[Link]:
    """The edges from a to b; none if they are in different trees of a forest."""
    graph: Graph = nx.Graph(tree)
    graph.add_nodes_from((a, b))
    nodes = nx.shortest_path(graph, a, b) if nx.has_path(graph, a, b) else []
    return [link(x, y) for x, y in pairwise(nodes)]


def why(stage: Stage, a: int, b: int) -> Marks:
    structure, naming = stage.structure, stage.naming
    first, second = naming.atoms[a], naming.atoms[b]
    shared = structure.shared(a, b)
    meet = f"{first} ∩ {second} = {naming.vertex_set(shared)}"
    layers = {"atoms:focus": atom_ids((a, b)), "graph:separator": vertex_ids(shared)}
    for side, atom in enumerate((a, b)):
        layers[f"graph:group-{side}"] = vertex_ids(structure.frozen_sets[atom].difference(shared))
    is_apart = not any(a in atoms and b in atoms for atoms in structure.components)

    if stage.board.analysis.core:
        sentence = f"{meet}. A cyclic hypergraph has no join tree, so no pair is adjacent."
    elif structure.separator_of(a, b) is not None:
        layers["atom-graph:focus"] = [link_id(a, b)]
        layers |= _sides(stage, a, b)
        reason = f"{meet} cuts the rest of {first} off from the rest of {second}"
        if is_apart:
            reason = "they lie in different components, and the empty separator is admitted"
        elif shared in (structure.sets[a], structure.sets[b]):
            reason = f"{meet} is all of one of them, which can hang on any that contains it"
        sentence = f"{first} and {second} are adjacent: {reason}."
    elif is_apart:
        sentence = f"{first} and {second} are not adjacent: they lie in different components."
    else:
        route = _route(stage, a, b)
        layers["graph:path"] = vertex_ids(route) + [edge_id(*pair) for pair in pairwise(route)]
        text = shortened(" – ".join(naming.vertices[vertex] for vertex in route), 120)
        sentence = (
            f"{first} and {second} are not adjacent: {meet} does not cut them apart, "
            f"because the path {text} avoids it."
        )
    return Marks(sentence=sentence, layers=layers)


def _sides(stage: Stage, a: int, b: int) -> dict[str, list[str]]:
    """The two components, once A ∩ B is gone, that hold the rest of A and the rest of B."""
    shared = set(stage.structure.shared(a, b))
    rests = [tuple(v for v in members if v not in shared) for members in stage.structure.sets]
    return {
        f"graph:group-{side}": vertex_ids({v for atom in component for v in rests[atom]})
        for component in components_of(rests)
        for side, end in enumerate((a, b))
        if end in component
    }


def _route(stage: Stage, a: int, b: int) -> list[int]:
    """A path from A ∖ B to B ∖ A that avoids A ∩ B. In a hypergraph it follows the tree."""
    structure, analysis = stage.structure, stage.board.analysis
    shared = set(structure.shared(a, b))
    if not analysis.is_graph:
        steps = _tree_path(current_tree(stage), a, b)
        return list(dict.fromkeys(min(set(structure.shared(*step)) - shared) for step in steps))
    start, goal = (set(stage.whole.sets[stage.atoms[atom]]) - shared for atom in (a, b))
    came_from = search_avoiding(analysis.neighbours, sorted(start), shared)
    route = [next(vertex for vertex in came_from if vertex in goal)]
    while came_from[route[-1]] != route[-1]:
        route.append(came_from[route[-1]])
    return route[::-1]


def swap(stage: Stage, a: int, b: int) -> dict[str, Any]:
    """The marks, and for each edge of the cycle that AB closes, the tree or the obstacle."""
    structure, naming = stage.structure, stage.naming
    tree, new, name = current_tree(stage), link(a, b), naming.link(a, b)
    path, shared = _tree_path(tree, a, b), structure.shared(a, b)
    equal = [edge for edge in path if structure.shared(*edge) == shared]
    layers = {"atoms:focus": atom_ids(new)}
    options, obstacles = [], []
    if not path:
        sentence = f"No {naming.words.tree} has {name}: its ends lie in different components."
    elif path == [new]:
        sentence = f"{name} is in this tree already."
        layers["atoms:focus"] += [link_id(*new)]
    elif equal:
        for edge in equal[:_MOST_OPTIONS]:
            number = number_with(stage, [new, *(other for other in tree if other != edge)])
            options.append({"edge": naming.link(*edge), "number": to_decimal(number)})
        sentence = (
            f"{name} carries {naming.vertex_set(shared)}, so it may replace any edge of its cycle "
            f"that carries the same: {', '.join(option['edge'] for option in options)}."
        )
        layers |= {"atom-tree:new": [link_id(*new)], "atom-tree:cut": link_ids(equal)}
    else:
        for edge in path[: 3 * _MOST_OPTIONS]:
            witness = min(set(structure.shared(*edge)).difference(shared))
            obstacles.append({"edge": naming.link(*edge), "vertex": naming.vertices[witness]})
            layers.setdefault("graph:focus", []).extend(vertex_ids([witness]))
        sentence = (
            f"No {naming.words.tree} has {name}. It closes a cycle, and whichever edge goes, "
            f"the {naming.words.part}s of some vertex are no longer connected."
        )
        layers |= {"atom-tree:cut": [link_id(*new)], "atom-tree:path": link_ids(path)}
    return {"sentence": sentence, "layers": layers, "options": options, "obstacles": obstacles}
