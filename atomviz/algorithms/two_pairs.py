"""G⁺, in which every atom is a clique, and its 2-pairs."""

from collections.abc import Iterable, Iterator
from itertools import combinations, product

from atomviz.core.separator import Link, Members, link
from atomviz.core.structure import Structure


def pairs_within(sets: Iterable[Members]) -> set[Link]:
    """The pairs of vertices that share a set: the edges of G⁺, or of a 2-section. O(Σ|X|²)."""
    return {pair for members in sets for pair in combinations(members, 2)}


def _sides(structure: Structure) -> Iterator[list[set[int]]]:
    """For each non-empty separator, the vertices of each group outside the separator."""
    for separator in structure.separators:
        if separator.vertices:
            yield [
                {v for atom in group for v in structure.sets[atom]}.difference(separator.vertices)
                for group in separator.groups
            ]


def two_pairs(structure: Structure) -> Iterator[Link]:
    """The 2-pairs of G⁺: x in K ∖ L and y in L ∖ K for an edge KL of the atom graph.

    A pair belongs to one separator, N(x) ∩ N(y), so going by groups yields each once.
    """
    for sides in _sides(structure):
        for first, second in combinations(sides, 2):
            for x, y in product(first, second):
                yield link(x, y)


def two_pair_count(structure: Structure) -> int:
    """The parameter t, without listing the pairs."""
    sizes = ([len(side) for side in sides] for sides in _sides(structure))
    return sum((sum(row) ** 2 - sum(size * size for size in row)) // 2 for row in sizes)
