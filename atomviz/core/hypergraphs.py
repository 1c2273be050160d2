"""Facts about any family of sets, acyclic or not."""

from collections import defaultdict
from collections.abc import Sequence

from networkx.utils import UnionFind

from atomviz.core.separator import Members


def holders_of(sets: Sequence[Members]) -> dict[int, list[int]]:
    """The sets that hold each vertex."""
    holders = defaultdict(list)
    for index, members in enumerate(sets):
        for vertex in members:
            holders[vertex].append(index)
    return dict(holders)


def components_of(sets: Sequence[Members]) -> list[Members]:
    """The sets of each connected component.

    >>> components_of([(0, 1), (5,), (1, 2)])
    [(0, 2), (1,)]
    """
    joined = UnionFind(range(len(sets)))
    for holders in holders_of(sets).values():
        joined.union(*holders)
    return sorted(tuple(sorted(component)) for component in joined.to_sets())


def covered_sets(sets: Sequence[Members]) -> list[int]:
    """The sets that are inside another, or equal to another.

    >>> covered_sets([(0, 1), (1,), (2,), (2,)])
    [1, 2, 3]
    """
    holders, frozen = holders_of(sets), [frozenset(members) for members in sets]
    return [
        index
        for index, members in enumerate(frozen)
        if any(
            other != index and members <= frozen[other]
            for other in min((holders[vertex] for vertex in members), key=len)
        )
    ]


def is_clutter(sets: Sequence[Members]) -> bool:
    return not covered_sets(sets)
