"""What a decomposition and a union join share: all that follows the join tree."""

from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from functools import cached_property
from itertools import repeat
from typing import Any, TypeVar

import networkx as nx
import numpy as np
from numpy.typing import NDArray

from atomviz.algorithms import intersections
from atomviz.algorithms.tuj import tuj
from atomviz.core.allocation import without_cycle_collection
from atomviz.core.separator import Link, Members
from atomviz.core.structure import Structure
from atomviz.errors import AtomvizError
from atomviz.graphs import Graph
from atomviz.limits import MAX_LINKS, MAX_PAIRED_ATOMS
from atomviz.trees import Trees

Choice = TypeVar("Choice")


class Joined:
    """Sets that have a join tree. The nodes of its graphs are their indices."""

    def __init__(self, structure: Structure, vertices: Sequence[Hashable]) -> None:
        self._structure = structure
        self._vertices = vertices

    def _named(self, sets: Iterable[Members]) -> tuple[frozenset[Any], ...]:
        with without_cycle_collection():
            named = map(map, repeat(self._vertices.__getitem__), sets)
            return tuple(map(frozenset, named))

    @cached_property
    def _sets(self) -> tuple[frozenset[Any], ...]:
        return self._named(self._structure.sets)

    @cached_property
    def separators(self) -> tuple[frozenset[Any], ...]:
        """Each distinct separator, once."""
        return self._named(separator.vertices for separator in self._structure.separators)

    @cached_property
    def groups(self) -> tuple[tuple[Members, ...], ...]:
        """For each separator, the nodes that contain it, in groups.

        Its edges are all pairs from different groups, so this is the whole graph in little space.
        """
        return tuple(separator.groups for separator in self._structure.separators)

    @property
    def trees(self) -> Trees:
        return Trees(self._structure, self._as_graph)

    def subset_relation(self, tree: Graph, method: str = "matrix") -> NDArray[np.bool_]:
        """Entry (i, j): is the separator of edge i of `tree.edges` inside that of edge j?

        `method` is "direct", in O(ps), or "matrix", by one matrix product.
        """
        ways = {
            "direct": intersections.subset_relation_directly,
            "matrix": intersections.subset_relation_by_product,
        }
        way = self._method(ways, method)
        return way(intersections.tree_separators(self._structure.frozen_sets, self._edges(tree)))

    def intersection_graph(self, method: str = "matrix") -> Graph:
        """The graph that joins two nodes if they meet. The methods are as for `subset_relation`."""
        ways = {
            "direct": intersections.weights_directly,
            "matrix": intersections.weights_by_product,
        }
        return self._as_graph(self._method(ways, method)(self._structure.frozen_sets))

    def tuj(self, tree: Graph) -> Graph:
        """Join two nodes if an edge on their path in the tree carries their intersection. O(ps)."""
        self._check_size()
        return self._as_graph(tuj(self._structure.frozen_sets, self._edges(tree)))

    def parameters(self, tree: Graph | None = None) -> dict[str, int]:
        """The paper's parameters: p, s, and s_delta of `tree`, by default the first."""
        edges = self._structure.tree(0) if tree is None else self._edges(tree)
        return self._structure.parameters(edges)

    def _edges(self, tree: Graph) -> list[Link]:
        self.trees.index(tree)
        return list(tree.edges())

    def _method(self, ways: Mapping[str, Choice], method: str) -> Choice:
        if method not in ways:
            raise AtomvizError(f"There is no method {method!r}. Choose from: {', '.join(ways)}.")
        if len(self._structure.sets) > MAX_PAIRED_ATOMS:
            raise AtomvizError(
                f"The method {method!r} looks at all pairs of nodes, and takes at most "
                f"{MAX_PAIRED_ATOMS:,} nodes. Leave the method out, or use .groups."
            )
        return ways[method]

    def _check_size(self) -> None:
        if self._structure.link_count > MAX_LINKS:
            raise AtomvizError(
                f"This graph would have {self._structure.link_count:,} edges, and at most "
                f"{MAX_LINKS:,} are built. Use .groups, which describes all of them: the edges of "
                "a separator are the pairs from different groups."
            )

    def _union(
        self, method: str | None, ways: Mapping[str, Callable[[Structure], Iterable[Link]]]
    ) -> Graph:
        self._check_size()
        way = Structure.links if method is None else self._method(ways, method)
        return self._as_graph(way(self._structure))

    def _as_graph(self, links: Iterable[Link]) -> Graph:
        sets = self._sets
        graph: Graph = nx.empty_graph(len(sets))
        interned: dict[frozenset[Any], frozenset[Any]] = {}
        with without_cycle_collection():
            for a, b in sorted(links):
                shared = sets[a] & sets[b]
                shared = interned.setdefault(shared, shared)
                graph.add_edge(a, b, separator=shared, weight=len(shared))
        return graph
