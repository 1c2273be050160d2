"""Algorithm Union-max-weight, which on the weighted intersection graph is AG-max-weight."""

from collections import defaultdict
from collections.abc import Mapping

from atomviz.algorithms.steps import Run, step
from atomviz.core.separator import Link


def union_max_weight(count: int, weights: Mapping[Link, float]) -> Run[set[Link]]:
    """The union of the maximum weight spanning forests, in O(m log m + n log n).

    It is Kruskal's algorithm, except that all edges of one weight are judged before any of them
    merges two components. Only the weights that occur are visited, so they may be any numbers.
    """
    by_weight: dict[float, list[Link]] = defaultdict(list)
    for pair, weight in weights.items():
        by_weight[weight].append(pair)
    component_of = [[node] for node in range(count)]
    found: set[Link] = set()
    yield step("start")
    for weight in sorted(by_weight, reverse=True):
        yield step("weight", weight=weight, links=by_weight[weight])
        for x, y in by_weight[weight]:
            if component_of[x] is component_of[y]:
                yield step("reject", link=(x, y))
            else:
                found.add((x, y))
                yield step("add", link=(x, y))
        for x, y in by_weight[weight]:
            small, large = sorted((component_of[x], component_of[y]), key=len)
            if small is not large:
                large += small
                for node in small:
                    component_of[node] = large
        yield step("merge", weight=weight, component_of=component_of)
    yield step("return", links=found)
    return found


def with_zero_weights(count: int, weights: Mapping[Link, int]) -> dict[Link, int]:
    """The complete graph on the sets, which is needed where the empty separator is admitted."""
    return {(a, b): weights.get((a, b), 0) for a in range(count) for b in range(a + 1, count)}
