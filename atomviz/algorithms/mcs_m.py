"""MCS-M, by Berry, Blair, Heggernes and Peyton: a minimal triangulation in O(nm)."""

from collections.abc import Collection, Sequence

from atomviz.algorithms.steps import Run, step


def mcs_m(neighbours: Sequence[Collection[int]]) -> Run[dict[int, set[int]]]:
    """Number the vertices from n down, always one of the greatest weight.

    Returns, in the order of numbering, each vertex's earlier neighbours in the triangulation.
    Their count is the vertex's weight.
    """
    waiting: dict[int, set[int]] = {vertex: set() for vertex in range(len(neighbours))}
    numbered: dict[int, set[int]] = {}
    yield step("start")
    while waiting:
        v = max(waiting, key=lambda vertex: len(waiting[vertex]))
        numbered[v] = waiting.pop(v)
        yield step("number", vertex=v, number=len(waiting) + 1, weight=len(numbered[v]))
        raised = _reached_through_lighter(neighbours, v, waiting)
        for u in raised:
            waiting[u].add(v)
        fill = [u for u in raised if u not in neighbours[v]]
        yield step("raise", vertex=v, weights={u: len(waiting[u]) for u in raised}, fill=fill)
    return numbered


def _reached_through_lighter(
    neighbours: Sequence[Collection[int]], v: int, waiting: dict[int, set[int]]
) -> list[int]:
    """The waiting u with a path from v whose inner vertices wait and are lighter than u."""
    raised = [u for u in neighbours[v] if u in waiting]
    seen = set(raised)
    by_heaviest: dict[int, list[int]] = {}
    for u in raised:
        by_heaviest.setdefault(len(waiting[u]), []).append(u)
    level = 0
    while by_heaviest:
        stack = by_heaviest.pop(level, [])
        while stack:
            for u in neighbours[stack.pop()]:
                if u in seen or u not in waiting:
                    continue
                seen.add(u)
                if len(waiting[u]) > level:
                    raised.append(u)
                    by_heaviest.setdefault(len(waiting[u]), []).append(u)
                else:
                    stack.append(u)
        level += 1
    return sorted(raised)
