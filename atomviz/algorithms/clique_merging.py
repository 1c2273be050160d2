"""Atoms the textbook way: triangulate minimally, then merge cliques. O(nm).

The clique minimal separators of a graph are the minimal separators of any minimal triangulation
that are cliques in the graph itself.
"""

from collections.abc import Collection, Iterable, Sequence
from itertools import combinations

from networkx.utils import UnionFind

from atomviz.algorithms.forest_join import direct_subset, forest_join
from atomviz.algorithms.mcs_m import mcs_m
from atomviz.algorithms.steps import Run, Sets, finish, step
from atomviz.core.separator import Link, Members, link


def clique_forest(earlier: dict[int, set[int]]) -> tuple[Sets, list[Link]]:
    """The maximal cliques and a clique forest of a chordal graph, from its search order.

    A vertex begins a new clique unless it is heavier than the one before (Blair and Peyton).
    """
    position = {vertex: index for index, vertex in enumerate(earlier)}
    cliques: list[set[int]] = []
    clique_of: dict[int, int] = {}
    forest = []
    previous = 0
    for vertex, before in earlier.items():
        if len(before) <= previous:
            cliques.append(set(before))
            if before:
                forest.append((clique_of[max(before, key=position.__getitem__)], len(cliques) - 1))
        cliques[-1].add(vertex)
        clique_of[vertex], previous = len(cliques) - 1, len(before)
    return [frozenset(clique) for clique in cliques], forest


def find_atoms(neighbours: Sequence[Collection[int]]) -> Run[list[Members]]:
    """The atoms in lexicographic order."""
    cliques, forest = clique_forest((yield from mcs_m(neighbours)))
    yield step("cliques", cliques=cliques)
    merged = [set(clique) for clique in cliques]
    owner = list(range(len(cliques)))
    for parent, child in forest:
        separator = cliques[parent] & cliques[child]
        if gap := _missing_edge(neighbours, separator):
            owner[child] = owner[parent]
            merged[owner[child]] |= cliques[child]
        sides = cliques[parent], cliques[child]
        yield step("merge" if gap else "keep", sides=sides, gap=gap, atom=merged[owner[child]])
    atoms = sorted(tuple(sorted(merged[clique])) for clique in set(owner))
    yield step("return", atoms=atoms)
    return atoms


def links_by_merging(neighbours: Sequence[Collection[int]], atoms: Sets) -> set[Link]:
    """The atom graph from that of a minimal triangulation, by merging the same cliques. O(nm + p²).

    Only non-empty separators are considered.
    """
    cliques, forest = clique_forest(finish(mcs_m(neighbours)))
    merged = UnionFind(range(len(cliques)))
    for a, b in forest:
        if _missing_edge(neighbours, cliques[a] & cliques[b]):
            merged.union(a, b)
    number = {atom: index for index, atom in enumerate(atoms)}
    atom_of: dict[int, int] = {}
    for group in merged.to_sets():
        atom = frozenset[int]().union(*(cliques[clique] for clique in group))
        atom_of.update(dict.fromkeys(group, number[atom]))
    between_cliques = finish(forest_join(len(cliques), forest, direct_subset(cliques, forest)))
    return {link(atom_of[a], atom_of[b]) for a, b in between_cliques if atom_of[a] != atom_of[b]}


def _missing_edge(neighbours: Sequence[Collection[int]], vertices: Iterable[int]) -> Link | None:
    pairs = combinations(sorted(vertices), 2)
    return next(((u, v) for u, v in pairs if v not in neighbours[u]), None)
