"""Atoms, atom trees and atom graphs of graphs; join trees of hypergraphs.

The public library is the names in `__all__`, here and in `biology`. All else is internal.
"""

from atomviz import biology
from atomviz.errors import AtomvizError, NotAcyclicError
from atomviz.exports.kinds import export
from atomviz.hypergraph import Hypergraph
from atomviz.notebook import show
from atomviz.reading import read
from atomviz.results import Decomposition, UnionJoin, decompose, union_join
from atomviz.weighted import union_max_weight

__all__ = [
    "AtomvizError",
    "Decomposition",
    "Hypergraph",
    "NotAcyclicError",
    "UnionJoin",
    "biology",
    "decompose",
    "export",
    "read",
    "show",
    "union_join",
    "union_max_weight",
]
