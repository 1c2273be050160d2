"""The blocks of a graph: what is left once it is cut at every single vertex that separates it."""

import numpy as np

from atomviz.core.kernels.pieces import Component
from atomviz.core.rows import Rows


def blocks(graph: Rows) -> list[Component]:
    """By the depth-first search of Hopcroft and Tarjan, in O(n + m).

    A block's border is its vertex nearest to the search's root. An isolated vertex has none.
    """
    size = len(graph.start) - 1
    # A vertex's rank is its place on the stack `waiting`, from 1, while its block is unfinished.
    rank, low = np.zeros(size, np.int32), np.zeros(size, np.int32)
    path, waiting = np.empty(size, np.int32), np.empty(size, np.int32)
    next_arc = graph.start.copy()
    found = []
    for root in range(size):
        if rank[root]:
            continue
        path[0] = waiting[0] = root
        rank[root] = low[root] = depth = count = 1
        if graph.start[root] == graph.start[root + 1]:
            found.append(Component(waiting[:1].copy(), waiting[:0]))
        while depth:
            u = path[depth - 1]
            if next_arc[u] < graph.start[u + 1]:
                v = graph.items[next_arc[u]]
                next_arc[u] += 1
                if not rank[v]:
                    path[depth] = waiting[count] = v
                    depth, count = depth + 1, count + 1
                    rank[v] = low[v] = count
                elif rank[v] < low[u]:
                    low[u] = rank[v]
                continue
            depth -= 1
            if depth:
                parent = path[depth - 1]
                low[parent] = min(low[parent], low[u])
                if low[u] >= rank[parent]:
                    inner = waiting[rank[u] - 1 : count].copy()
                    found.append(Component(inner, path[depth - 1 : depth].copy()))
                    count = rank[u] - 1
    return found
