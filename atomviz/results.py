"""`decompose`, `union_join`, and what they return."""

from collections.abc import Callable, Hashable, Iterable, Sequence
from typing import Any

from atomviz.algorithms import two_pairs as plus
from atomviz.algorithms.methods import GRAPH_METHODS, SET_METHODS
from atomviz.analysis import Analysis, analyse
from atomviz.conversions import two_section
from atomviz.core.allocation import without_cycle_collection
from atomviz.core.decomposition import decompose_graph
from atomviz.core.rows import Rows, tuples_of
from atomviz.core.separator import Link
from atomviz.core.structure import Structure
from atomviz.errors import AtomvizError
from atomviz.graphs import Graph, adjacency_of, bare_network, graph_of
from atomviz.hypergraph import Hypergraph, hypernetwork_of
from atomviz.joined import Joined
from atomviz.limits import MAX_LINKS
from atomviz.naming import letters


class Decomposition(Joined):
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


class UnionJoin(Joined):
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

    >>> import networkx as nx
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
        if not isinstance(hyperedges, Hypergraph):
            hyperedges = Hypergraph(hyperedges)
        return UnionJoin(hyperedges)
