"""`decompose`, `union_join`, and what they return."""

from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from functools import cached_property
from itertools import repeat
from typing import Any, TypeVar

import networkx as nx
import numpy as np
from numpy.typing import NDArray

from atomviz.algorithms import intersections
from atomviz.algorithms import two_pairs as plus
from atomviz.algorithms.methods import GRAPH_METHODS, SET_METHODS
from atomviz.algorithms.tuj import tuj
from atomviz.analysis import Analysis, analyse
from atomviz.conversions import two_section
from atomviz.core.allocation import without_cycle_collection
from atomviz.core.decomposition import decompose_graph
from atomviz.core.rows import Rows, tuples_of
from atomviz.core.separator import Link, Members
from atomviz.core.structure import Structure
from atomviz.errors import AtomvizError
from atomviz.graphs import Graph, adjacency_of, bare_network, graph_of
from atomviz.hypergraph import Hypergraph, hypernetwork_of
from atomviz.limits import MAX_LINKS, MAX_PAIRED_ATOMS
from atomviz.naming import letters
from atomviz.trees import Trees

Choice = TypeVar("Choice")


class _Result:
    """All that follows the join tree, for atoms and hyperedges alike."""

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


class Decomposition(_Result):
    """A graph's atoms, separators, atom trees and atom graph. `decompose` makes one."""

    def __init__(self, structure: Structure, vertices: Sequence[Hashable], rows: Rows) -> None:
        super().__init__(structure, vertices)
        self._rows = rows

    def __repr__(self) -> str:
        return f"<Decomposition into {len(self._structure.sets):,} atoms>"

    @property
    def atoms(self) -> tuple[frozenset[Any], ...]:
        """In lexicographic order, by the order of the graph's own vertices."""
        return self._sets

    @property
    def atom_graph_size(self) -> int:
        return self._structure.link_count

    @property
    def is_chordal(self) -> bool:
        return len(self._rows.items) == 2 * self._structure.pair_count

    def atom_graph(self, method: str | None = None) -> Graph:
        """The union of all atom trees, on indices into `atoms`.

        `method` is "forest-join", "forest-join-direct", "max-weight", "min-weight", "naive" or
        "triangulation". Left out, the edges are read off the groups, in linear time.
        """

        def on_this_graph(way: Callable[..., Iterable[Link]]) -> Callable[..., Iterable[Link]]:
            return lambda structure: way(structure, [set(row) for row in tuples_of(self._rows)])

        with_graph = {name: on_this_graph(way) for name, way in GRAPH_METHODS.items()}
        return self._union(method, SET_METHODS | with_graph)

    def plus_graph(self) -> Graph:
        """G⁺: the chordal graph in which every atom is a clique."""
        network = two_section([""] * len(self._vertices), self._structure.sets)
        return graph_of(network, self._vertices)

    def two_pairs(self) -> list[tuple[Any, Any]]:
        """The 2-pairs of G⁺, and so of the graph itself if it is chordal, from the atom graph."""
        if (count := plus.two_pair_count(self._structure)) > MAX_LINKS:
            raise AtomvizError(f"There are {count:,} 2-pairs; at most {MAX_LINKS:,} are listed.")
        vertices = self._vertices
        return [(vertices[x], vertices[y]) for x, y in sorted(plus.two_pairs(self._structure))]

    def parameters(self, tree: Graph | None = None) -> dict[str, int]:
        """p, s, s_delta of `tree` (by default the first), and t, the number of 2-pairs of G⁺."""
        return super().parameters(tree) | {"t": plus.two_pair_count(self._structure)}

    def atom_hypergraph(self) -> Hypergraph:
        return Hypergraph(self.atoms, map(letters, range(len(self.atoms))), self._vertices)

    def _analysis(self) -> Analysis:
        return Analysis(bare_network(self._vertices, self._rows), self._structure)


class UnionJoin(_Result):
    """An α-acyclic hypergraph's join trees and their union. `union_join` makes one."""

    def __init__(self, hypergraph: Hypergraph) -> None:
        self._analysed = analyse(hypernetwork_of(hypergraph))
        super().__init__(self._analysed.acyclic_structure(), hypergraph.vertices)
        self._sets = hypergraph.hyperedges

    def __repr__(self) -> str:
        return f"<UnionJoin of {len(self._sets):,} hyperedges>"

    @property
    def hyperedges(self) -> tuple[frozenset[Any], ...]:
        return self._sets

    @property
    def graph_size(self) -> int:
        return self._structure.link_count

    def graph(self, method: str | None = None) -> Graph:
        """The union join graph, on indices into `hyperedges`.

        `method` is "forest-join", "forest-join-direct", "max-weight" or "min-weight".
        """
        return self._union(method, SET_METHODS)

    def _analysis(self) -> Analysis:
        return self._analysed


def decompose(graph: Graph, connect: bool = False) -> Decomposition:
    """Decompose a graph by its clique minimal separators.

    Direction, loops and repeated edges are ignored. A disconnected graph gets a forest, unless
    `connect` admits the empty separator.

    >>> d = decompose(nx.star_graph(3))
    >>> len(d.atoms), d.separators, d.atom_graph_size, d.trees.count
    (3, (frozenset({0}),), 3, 3)
    """
    with without_cycle_collection():
        vertices, rows = adjacency_of(graph)
        return Decomposition(decompose_graph(rows, connect), vertices, rows)


def union_join(hyperedges: Hypergraph | Iterable[Iterable[Hashable]]) -> UnionJoin:
    """Find the join trees of a hypergraph, or raise `NotAcyclicError`.

    >>> u = union_join([{1, 2}, {2, 3}, {2}])
    >>> u.graph_size, u.trees.count
    (3, 3)
    """
    with without_cycle_collection():
        is_built = isinstance(hyperedges, Hypergraph)
        return UnionJoin(hyperedges if is_built else Hypergraph(hyperedges))  # type: ignore[arg-type]
