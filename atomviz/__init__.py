"""Atoms, atom trees and atom graphs of graphs; join trees of hypergraphs.

The names in `__all__` are the public library. Everything in a submodule is internal.
"""

from atomviz.errors import AtomvizError, NotAcyclicError
from atomviz.hypergraph import Hypergraph
from atomviz.results import Decomposition, UnionJoin, decompose, union_join, union_max_weight

__all__ = [
    "AtomvizError",
    "Decomposition",
    "Hypergraph",
    "NotAcyclicError",
    "UnionJoin",
    "decompose",
    "union_join",
    "union_max_weight",
]
