"""The atom graph by testing every pair of atoms against the definition."""

from collections import deque
from collections.abc import Collection, Container, Sequence
from itertools import combinations

from atomviz.algorithms.steps import Sets
from atomviz.core.separator import Link


def search_avoiding(
    neighbours: Sequence[Collection[int]], sources: Collection[int], avoided: Container[int]
) -> dict[int, int]:
    """Search breadth-first. Gives each vertex reached its predecessor; a source is its own."""
    came_from = {source: source for source in sources}
    queue = deque(sources)
    while queue:
        u = queue.popleft()
        for v in neighbours[u]:
            if v not in came_from and v not in avoided:
                came_from[v] = u
                queue.append(v)
    return came_from


def naive_links(neighbours: Sequence[Collection[int]], atoms: Sets, connect: bool) -> set[Link]:
    """The pairs AB such that A ∩ B cuts A ∖ B off from B ∖ A. O(p²m)."""
    found = set()
    for a, b in combinations(range(len(atoms)), 2):
        shared = atoms[a] & atoms[b]
        if shared or connect:
            source = min((atoms[a], atoms[b]), key=len)
            reached = search_avoiding(neighbours, source - shared, shared)
            if not all(vertex in reached for vertex in atoms[a] ^ atoms[b]):
                found.add((a, b))
    return found
