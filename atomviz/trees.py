"""The public sequence of all atom trees, or join trees."""

import operator
import random
from collections.abc import Callable, Iterable, Iterator

import networkx as nx

from atomviz.core.separator import Link, link
from atomviz.core.structure import NotATreeError, Structure
from atomviz.errors import AtomvizError
from atomviz.graphs import Graph


class NoSuchTreeError(AtomvizError, IndexError):
    pass


class Trees:
    """All trees, numbered from 0. No operation lists the trees that come before the one it needs.

    There is no `len`, which cannot return numbers this large: use `count`.
    """

    def __init__(self, structure: Structure, as_graph: Callable[[Iterable[Link]], Graph]) -> None:
        self._structure = structure
        self._as_graph = as_graph

    @property
    def count(self) -> int:
        return self._structure.tree_count

    def __getitem__(self, number: int) -> Graph:
        number = operator.index(number)
        if not -self.count <= number < self.count:
            raise NoSuchTreeError("Trees are numbered from 0 to trees.count − 1.")
        return self._as_graph(self._structure.tree(number % self.count))

    def __iter__(self) -> Iterator[Graph]:
        return (self[number] for number in range(self.count))

    def __contains__(self, tree: Graph) -> bool:
        try:
            self.index(tree)
        except NotATreeError:
            return False
        return True

    def index(self, tree: Graph | Iterable[Link]) -> int:
        """The number of a tree, given as a graph or as edges. Any other raises ValueError."""
        nodes = range(len(self._structure.sets))
        edges = list(tree.edges() if isinstance(tree, nx.Graph) else tree)
        for node in tree if isinstance(tree, nx.Graph) else (end for e in edges for end in e):
            if node not in nodes:
                raise NotATreeError(
                    f"The node {node!r} is not an index from 0 to {len(nodes) - 1}."
                )
        return self._structure.index(link(int(a), int(b)) for a, b in edges)

    def sample(self, seed: int | None = None) -> Graph:
        """A tree drawn uniformly from all."""
        return self[random.Random(seed).randrange(self.count)]
