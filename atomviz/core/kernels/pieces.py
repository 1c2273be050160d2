"""Cutting a graph into pieces, each operation in time proportional to the piece that it yields."""

from typing import NamedTuple

import numpy as np

from atomviz.core.rows import Ints, Rows


class Piece(NamedTuple):
    """An induced subgraph with vertices of its own; `names` gives their numbers in the whole."""

    graph: Rows
    names: Ints


class Component(NamedTuple):
    """A component C of a graph minus some vertices, and its neighbourhood N(C) among those."""

    vertices: Ints
    border: Ints


class Scratch(NamedTuple):
    """Arrays that all searches share, so that none pays to clear them.

    A search takes a new time from `clock`; it has reached the vertices `seen` at that time.
    """

    clock: Ints
    seen: Ints
    queue: Ints
    border: Ints
    parent: Ints


def new_scratch(size: int) -> Scratch:
    arrays = np.zeros((5, size + 1), np.int32)
    return Scratch(arrays[0], arrays[1], arrays[2], arrays[3], arrays[4])


def tick(scratch: Scratch) -> int:
    scratch.clock[0] += 1
    return int(scratch.clock[0])


def adjacent(graph: Rows, u: int, v: int) -> bool:
    """Search u's sorted neighbours for v."""
    low, high = graph.start[u], graph.start[u + 1]
    while low < high:
        middle = (low + high) >> 1
        if graph.items[middle] == v:
            return True
        if graph.items[middle] < v:
            low = middle + 1
        else:
            high = middle
    return False


def missing_edge(graph: Rows, vertices: Ints) -> tuple[int, int]:
    """Two of the vertices that are not adjacent, or (-1, -1) if they are a clique."""
    for i in range(len(vertices)):
        for j in range(i):
            if not adjacent(graph, vertices[i], vertices[j]):
                return int(vertices[i]), int(vertices[j])
    return -1, -1


def components(graph: Rows, region: Ints, removed: Ints, scratch: Scratch) -> list[Component]:
    """The components of the graph minus the `removed` vertices that meet `region`."""
    seen, queue, border = scratch.seen, scratch.queue, scratch.border
    began = tick(scratch)
    found = []
    for seed in region:
        if removed[seed] or seen[seed] > began:
            continue
        now = tick(scratch)
        seen[seed], queue[0] = now, seed
        done, size, border_size = 0, 1, 0
        while done < size:
            u = queue[done]
            done += 1
            for arc in range(graph.start[u], graph.start[u + 1]):
                v = graph.items[arc]
                if seen[v] == now:
                    continue
                seen[v] = now
                if removed[v]:
                    border[border_size] = v
                    border_size += 1
                else:
                    queue[size] = v
                    size += 1
        found.append(Component(queue[:size].copy(), border[:border_size].copy()))
    return found


def names_in(piece: Piece, component: Component) -> Ints:
    """The numbers in the whole graph of C, then of N(C)."""
    size = len(component.vertices)
    names = np.empty(size + len(component.border), np.int32)
    for i in range(len(names)):
        names[i] = piece.names[component.vertices[i] if i < size else component.border[i - size]]
    return names


def cut_out(piece: Piece, component: Component, scratch: Scratch) -> Piece:
    """The subgraph on C ∪ N(C), where N(C) is a clique.

    It reads the neighbours of C alone: a hub in N(C) would cost its degree for every small piece.
    """
    graph, inner, border = piece.graph, component.vertices, component.border
    size = len(inner) + len(border)
    now, seen, number = tick(scratch), scratch.seen, scratch.parent
    for i in range(size):
        v = inner[i] if i < len(inner) else border[i - len(inner)]
        seen[v], number[v] = now, i

    start = _row_starts(graph, component, now, scratch)
    items, end = np.empty(start[size], np.int32), start.copy()
    # Every row is filled in ascending order, so it needs no sorting.
    for i in range(len(inner)):
        for arc in range(graph.start[inner[i]], graph.start[inner[i] + 1]):
            if seen[graph.items[arc]] == now:
                _append(items, end, number[graph.items[arc]], i)
    for i in range(len(inner), size):
        for arc in range(start[i], start[i + 1] - len(border) + 1):
            _append(items, end, items[arc], i)
        for j in range(len(inner), size):
            if j != i:
                _append(items, end, j, i)
    return Piece(Rows(start, items), names_in(piece, component))


def _row_starts(graph: Rows, component: Component, now: int, scratch: Scratch) -> Ints:
    inner, number = component.vertices, scratch.parent
    start = np.zeros(len(inner) + len(component.border) + 1, np.int32)
    for u in inner:
        for arc in range(graph.start[u], graph.start[u + 1]):
            v = graph.items[arc]
            if scratch.seen[v] == now:
                start[number[u] + 1] += 1
                start[number[v] + 1] += number[v] >= len(inner)
    for i in range(len(start) - 1):
        start[i + 1] += start[i] + (len(component.border) - 1 if i >= len(inner) else 0)
    return start


def _append(items: Ints, end: Ints, row: int, item: int) -> None:
    items[end[row]] = item
    end[row] += 1
