"""Algorithms Forest Join and Components.

The edges of the atom graph that carry a separator S are the pairs from different components of
the forest that is left of an atom tree once only the atoms that contain S are kept, and the edges
that carry exactly S are removed.
"""

from collections import deque
from collections.abc import Callable, Iterable, Sequence
from itertools import combinations, product
from typing import TypeAlias

from atomviz.algorithms.intersections import subset_relation_by_product, tree_separators
from atomviz.algorithms.steps import Run, Sets, step, tree_neighbours
from atomviz.core.separator import Link, link

Subset: TypeAlias = Callable[[int, int], object]
"""Whether the separator of one tree edge is inside that of another, by their positions."""


def precomputed_subset(sets: Sets, tree: Sequence[Link]) -> Subset:
    """The subset relation as a table: O(1) to read, after one matrix product."""
    return subset_relation_by_product(tree_separators(sets, tree)).item


def direct_subset(sets: Sets, tree: Sequence[Link]) -> Subset:
    """The subset relation without a table: a test costs at most the smaller separator's size."""
    separators = tree_separators(sets, tree)
    return lambda i, j: separators[i] <= separators[j]


def forest_join(
    count: int, tree: Sequence[Link], sub: Subset, only: Iterable[int] | None = None
) -> Run[set[Link]]:
    """The union of all trees on `count` nodes, from one of them, with O(p²) uses of `sub`.

    `only` restricts the run to some of the tree's edges, by position.
    """
    neighbours = tree_neighbours(count, tree)
    found: set[Link] = set()
    yield step("start")
    for edge in range(len(tree)) if only is None else only:
        if tree[edge] in found:
            yield step("skip", edge=edge)
            continue
        yield step("take", edge=edge)
        groups = yield from components(neighbours, tree[edge][0], edge, sub)
        new = [link(x, y) for pair in combinations(groups, 2) for x, y in product(*pair)]
        found.update(new)
        yield step("join", edge=edge, groups=groups, links=new)
    yield step("return", links=found)
    return found


def components(
    neighbours: Sequence[dict[int, int]], first: int, edge: int, sub: Subset
) -> Run[list[list[int]]]:
    """The groups of the separator on `edge`, by one search from its end `first`. O(p)."""
    groups = [[first]]
    group_of = {first: 0}
    queue = deque([first])
    yield step("seed", node=first, groups=groups, queue=queue)
    while queue:
        x = queue.popleft()
        yield step("pop", node=x, queue=queue)
        for y, other in neighbours[x].items():
            if y in group_of:
                continue
            if not sub(edge, other):
                yield step("outside", node=y, edge=other)
                continue
            if exact := sub(other, edge):
                groups.append([])
            group_of[y] = len(groups) - 1 if exact else group_of[x]
            groups[group_of[y]].append(y)
            queue.append(y)
            line = "new-group" if exact else "same-group"
            yield step(line, node=y, origin=x, edge=other, groups=groups, queue=queue)
    return groups
