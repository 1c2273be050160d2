"""The definitions, as slowly and plainly as they can be written."""

from itertools import combinations

import networkx as nx


def subsets(items):
    items = list(items)
    return (frozenset(c) for size in range(len(items) + 1) for c in combinations(items, size))


class Definitions:
    """Atoms and separators of a small graph."""

    def __init__(self, graph):
        self.neighbours = {v: set(graph[v]) for v in graph}
        self.vertices = frozenset(graph)
        self.cliques = [
            s for s in subsets(graph) if all(v in self.neighbours[u] for u, v in combinations(s, 2))
        ]

    def components(self, vertices):
        left, found = set(vertices), []
        while left:
            component = [left.pop()]
            for v in component:
                component += self.neighbours[v] & left
                left -= self.neighbours[v]
            found.append(set(component))
        return found

    def atoms(self):
        """The maximal sets that induce a connected graph with no clique separator."""
        atoms = []
        for s in sorted(subsets(self.vertices), key=len, reverse=True):
            if s and not any(s < atom for atom in atoms):
                cuts = (len(self.components(s - c)) > 1 for c in self.cliques if c <= s)
                if not any(cuts):
                    atoms.append(s)
        return set(atoms)

    def separators(self, connect):
        """The cliques with two full components."""
        return {
            clique
            for clique in self.cliques
            if (clique or connect)
            and sum(
                all(self.neighbours[v] & component for v in clique)
                for component in self.components(self.vertices - clique)
            )
            > 1
        }


def join_trees(sets, connect):
    """All spanning trees (or forests) in which the sets that hold a vertex form a subtree."""
    pairs = [(a, b) for a, b in combinations(range(len(sets)), 2) if connect or sets[a] & sets[b]]
    candidates = nx.Graph(pairs)
    candidates.add_nodes_from(range(len(sets)))
    size = len(sets) - nx.number_connected_components(candidates)
    holders = [{i for i, s in enumerate(sets) if v in s} for v in set().union(*sets)]
    return {
        frozenset(edges)
        for edges in combinations(pairs, size)
        if all(sum(a in h and b in h for a, b in edges) == len(h) - 1 for h in holders)
        and (not edges or nx.is_forest(nx.Graph(edges)))
    }


def edge_set(graph):
    return frozenset(tuple(sorted(edge)) for edge in graph.edges)
