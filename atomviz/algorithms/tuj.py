"""The operation tuj, "to union join", as its definition has it."""

from collections.abc import Sequence

from atomviz.algorithms.steps import Sets, tree_neighbours
from atomviz.core.separator import Link


def tuj(sets: Sets, tree: Sequence[Link]) -> set[Link]:
    """The pairs XY whose path in the tree has an edge that carries exactly X ∩ Y. O(ps).

    Every edge of the path carries a superset of X ∩ Y, so it is enough to look at the smallest.
    """
    neighbours = tree_neighbours(len(sets), tree)
    sizes = [len(sets[a] & sets[b]) for a, b in tree]
    found = set()
    for x, members in enumerate(sets):
        stack = [(x, x, len(members))]
        while stack:
            y, previous, smallest = stack.pop()
            if x < y and smallest == len(members & sets[y]):
                found.add((x, y))
            stack += [
                (z, y, min(smallest, sizes[edge]))
                for z, edge in neighbours[y].items()
                if z != previous
            ]
    return found
