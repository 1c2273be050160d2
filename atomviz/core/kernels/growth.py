"""Atoms in nearly linear time on real networks, by growing each one from two of its vertices.

Two facts carry it.

- No clique cuts a chordless path from both of its ends. So an atom holds every chordless path
  between two of its vertices, and is the closure of any two non-adjacent ones under such paths.
- If the neighbourhood N(C) of a component C is a clique, C ∪ N(C) can be decomposed by itself.

The first pieces are the blocks. Each round takes a vertex x of a piece and the components of the
piece minus N[x]. Those whose neighbourhood is a clique come loose. Any other has two non-adjacent
neighbours, which lie on a hole with x and so seed an atom. A pseudo-random x makes the pieces
shrink as quicksort's do.
"""

import numpy as np

from atomviz.core.kernels.blocks import blocks
from atomviz.core.kernels.pieces import (
    Component,
    Piece,
    Scratch,
    adjacent,
    components,
    cut_out,
    missing_edge,
    names_in,
    new_scratch,
    tick,
)
from atomviz.core.rows import Ints, Rows


def grow_atoms(graph: Rows) -> Rows:
    """The atoms of a graph with at least one vertex, in no particular order."""
    size = len(graph.start) - 1
    scratch = new_scratch(size)
    whole = Piece(graph, _all_vertices(size))
    atoms, pieces = [], []
    for block in blocks(graph):
        if len(block.vertices) == 1:
            atoms.append(names_in(whole, block))
        elif len(block.vertices) == size - 1:
            pieces.append(whole)
        else:
            pieces.append(cut_out(whole, block, scratch))
    draw = 1
    while pieces:
        piece = pieces.pop()
        draw = draw * 48271 % 2147483647
        x = _pivot(piece.graph, draw)
        is_cycle = len(piece.graph.items) == 2 * len(piece.names)  # No piece has a cut vertex.
        if x < 0 or is_cycle:
            atoms.append(piece.names)
            continue
        core, is_atom, rest = _split(piece.graph, x, scratch)
        if is_atom:
            atoms.append(names_in(piece, core))
        else:
            pieces.append(cut_out(piece, core, scratch))
        for component in rest:
            if len(component.vertices) == 1 or _is_path(piece.graph, component.vertices):
                atoms.append(names_in(piece, component))
            else:
                pieces.append(cut_out(piece, component, scratch))
    return _as_rows(atoms)


def _is_path(graph: Rows, vertices: Ints) -> bool:
    """Whether all have degree 2. With the edge that it hangs on, such a component is a cycle."""
    for v in vertices:  # noqa: SIM110
        if graph.start[v + 1] - graph.start[v] != 2:
            return False
    return True


def _pivot(graph: Rows, draw: int) -> int:
    """A vertex that has a non-neighbour, drawn by degree; -1 if the graph is complete."""
    size = len(graph.start) - 1
    first = int(graph.items[draw % len(graph.items)])
    for offset in range(size):
        x = (first + offset) % size
        if graph.start[x + 1] - graph.start[x] < size - 1:
            return x
    return -1


def _split(graph: Rows, x: int, scratch: Scratch) -> tuple[Component, bool, list[Component]]:
    """A core around x, whether it is an atom, and the components that hang on it by cliques."""
    everything = _all_vertices(len(graph.start) - 1)
    inside = np.zeros(len(everything), np.int32)
    inside[x] = 1
    for arc in range(graph.start[x], graph.start[x + 1]):
        inside[graph.items[arc]] = 1
    around = components(graph, everything, inside, scratch)
    rest = around[:0]
    u, v, largest, loose = -1, -1, 0, 0
    for component in around:
        gap = missing_edge(graph, component.border)
        if gap[0] < 0:
            rest.append(component)
            loose += len(component.vertices)
            continue
        for w in component.vertices:
            inside[w] = 1
        if len(component.vertices) > largest:
            (u, v), largest = gap, len(component.vertices)
    # If much comes loose as it is, that is a surer gain than an atom, which may be a small one.
    is_atom = u >= 0 and 4 * loose < len(inside)
    if is_atom:
        inside = np.zeros(len(everything), np.int32)
        rest = _grow(graph, u, v, inside, scratch)
    size = 0
    for w in everything:
        if inside[w]:
            everything[size] = w
            size += 1
    return Component(everything[:size], everything[:0]), is_atom, rest


def _grow(graph: Rows, u: int, v: int, inside: Ints, scratch: Scratch) -> list[Component]:
    """Mark the atom of u and v in `inside`, and return the components outside it."""
    witness = np.zeros(len(inside), np.int32)
    inside[u] = inside[v] = 1
    scratch.queue[0], scratch.queue[1] = u, v
    _absorb(graph, 2, inside, witness, scratch)
    finished = []
    regions = [_all_vertices(len(inside))]
    while regions:
        for component in components(graph, regions.pop(), inside, scratch):
            x, _ = missing_edge(graph, component.border)
            if x < 0:
                finished.append(component)
            else:
                added = _add_paths(graph, x, component.vertices, inside, scratch)
                _absorb(graph, added, inside, witness, scratch)
                regions.append(component.vertices)
    return finished


def _add_paths(graph: Rows, x: int, component: Ints, inside: Ints, scratch: Scratch) -> int:
    """Add a chordless path through the component from x to each of x's non-neighbours inside.

    A vertex's parent is its first neighbour to be expanded, so no path of parents has a chord.
    Expanding the latest first makes the paths long, which cuts the component up in few rounds.
    Returns how many vertices it added; they are at the front of the scratch queue.
    """
    now, seen, queue, parent = tick(scratch), scratch.seen, scratch.queue, scratch.parent
    seen[x] = now
    size, ends = 0, 0
    for u in component:
        if adjacent(graph, u, x):
            seen[u], parent[u], queue[size] = now, x, u
            size += 1
    while size:
        size -= 1
        u = queue[size]
        for arc in range(graph.start[u], graph.start[u + 1]):
            v = graph.items[arc]
            if seen[v] == now:
                continue
            seen[v] = now
            if not inside[v]:
                parent[v], queue[size] = u, v
                size += 1
            elif not adjacent(graph, v, x):
                scratch.border[ends] = u
                ends += 1
    added = 0
    for u in scratch.border[:ends]:
        while not inside[u]:
            inside[u], queue[added] = 1, u
            added += 1
            u = parent[u]
    return added


def _absorb(graph: Rows, size: int, inside: Ints, witness: Ints, scratch: Scratch) -> None:
    """Spread from the `size` new vertices in the queue along chordless paths of two edges.

    `witness[v]` is 1 more than the latest neighbour of v to come inside. This shortcut takes in
    most of a well-knit atom in one pass.
    """
    seen, queue = scratch.seen, scratch.queue
    done = 0
    while done < size:
        u = queue[done]
        done += 1
        now = tick(scratch)
        for arc in range(graph.start[u], graph.start[u + 1]):
            seen[graph.items[arc]] = now
        for arc in range(graph.start[u], graph.start[u + 1]):
            v = graph.items[arc]
            if not inside[v] and witness[v] and seen[witness[v] - 1] != now:
                inside[v], queue[size] = 1, v
                size += 1
            witness[v] = u + 1


def _all_vertices(size: int) -> Ints:
    vertices = np.empty(size, np.int32)
    for v in range(size):
        vertices[v] = v
    return vertices


def _as_rows(atoms: list[Ints]) -> Rows:
    start = np.zeros(len(atoms) + 1, np.int32)
    for i in range(len(atoms)):
        start[i + 1] = start[i] + len(atoms[i])
    items = np.empty(start[-1], np.int32)
    for i in range(len(atoms)):
        for j in range(len(atoms[i])):
            items[start[i] + j] = atoms[i][j]
    return Rows(start, items)
