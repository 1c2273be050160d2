"""A join tree of a family of sets, and the groups of each of its separators."""

from typing import NamedTuple

import numpy as np

from atomviz.core.rows import Ints, Rows


class Search(NamedTuple):
    """What maximum cardinality search on a hypergraph finds."""

    order: Ints
    """The sets, each after its parent."""
    parent: Ints
    """-1 for the first set of a component."""
    home: Ints
    """The first set that holds each vertex."""
    acyclic: bool


def transposed(rows: Rows, order: Ints, width: int) -> Rows:
    """For each item below `width`, the positions in `order` of the rows that hold it, ascending.

    It is a counting sort, so it also serves to sort rows in linear time.
    """
    start, items = np.zeros(width + 2, np.int32), np.empty(len(rows.items), np.int32)
    for item in rows.items:
        start[item + 2] += 1
    for item in range(width):
        start[item + 2] += start[item + 1]
    for position in range(len(order)):
        for entry in range(rows.start[order[position]], rows.start[order[position] + 1]):
            items[start[rows.items[entry] + 1]] = position
            start[rows.items[entry] + 1] += 1
    return Rows(start[:-1], items)


def search_sets(sets: Rows, holders: Rows) -> Search:
    """Test α-acyclicity and build a join forest in O(n + p + s), after Tarjan and Yannakakis.

    Always take a set with the most vertices seen. Its parent is the set that brought the last of
    them. The hypergraph is acyclic exactly if every parent holds them all.
    """
    count = len(sets.start) - 1
    order, parent = np.zeros(count, np.int32), np.zeros(count, np.int32)
    home = np.zeros(len(holders.start) - 1, np.int32)
    parent[:] = home[:] = -1
    seen = np.zeros(count, np.int32)  # -1 once a set is taken
    # A stack of candidates for each value of `seen`. Entry e + 1 is for item e of `holders`.
    top = np.zeros(len(home) + 1, np.int32)
    below = np.zeros(len(holders.items) + 1, np.int32)
    level = fresh = 0
    for position in range(count):
        best = -1
        while best < 0:
            if level == 0:
                best = fresh if seen[fresh] == 0 else -1
                fresh += 1
            elif top[level] == 0:
                level -= 1
            else:
                candidate = holders.items[top[level] - 1]
                top[level] = below[top[level]]
                best = candidate if seen[candidate] == level else -1
        order[position], seen[best] = best, -1
        for v in sets.items[sets.start[best] : sets.start[best + 1]]:
            if home[v] >= 0:
                continue
            home[v] = best
            for entry in range(holders.start[v], holders.start[v + 1]):
                other = holders.items[entry]
                if seen[other] >= 0:
                    seen[other] += 1
                    parent[other] = best
                    below[entry + 1], top[seen[other]] = top[seen[other]], entry + 1
                    level = max(level, seen[other])
    return Search(order, parent, home, _parents_hold_seen(sets, parent, home))


def _parents_hold_seen(sets: Rows, parent: Ints, home: Ints) -> bool:
    first_child, sibling = np.zeros(len(parent), np.int32), np.zeros(len(parent), np.int32)
    held_by = np.zeros(len(home), np.int32)
    first_child[:] = held_by[:] = -1
    for child in range(len(parent)):
        if parent[child] >= 0:
            sibling[child], first_child[parent[child]] = first_child[parent[child]], child
    for node in range(len(parent)):
        for v in sets.items[sets.start[node] : sets.start[node + 1]]:
            held_by[v] = node
        child = first_child[node]
        while child >= 0:
            for v in sets.items[sets.start[child] : sets.start[child + 1]]:
                if home[v] != child and held_by[v] != node:
                    return False
            child = sibling[child]
    return True


def find_groups(shared: Rows, holders: Rows, parent: Ints) -> tuple[Ints, Ints, Ints]:
    """Split the sets that contain each separator into groups, without searching the tree.

    `shared` is what each set shares with its parent, and `holders` lists the sets of each vertex,
    parents first. Only the holders of a separator's rarest vertex can contain it, and each needs
    one look at the edge to its parent.

    Returns three columns: a set whose parent edge carries S, a set that contains S, and the
    topmost set of that one's group.
    """
    carriers, members, leaders = [0][:0], [0][:0], [0][:0]
    marked = np.zeros(len(holders.start) - 1, np.int32)
    listed, leader = np.zeros(len(parent), np.int32), np.zeros(len(parent), np.int32)
    handled = np.zeros(len(parent), np.int32)
    for carrier in range(len(parent)):
        if handled[carrier] or parent[carrier] < 0:
            continue
        separator = shared.items[shared.start[carrier] : shared.start[carrier + 1]]
        mark = carrier + 1
        rarest = _mark_and_find_rarest(separator, holders, marked, mark)
        for node in holders.items[holders.start[rarest] : holders.start[rarest + 1]]:
            common = 0
            for entry in range(shared.start[node], shared.start[node + 1]):
                common += marked[shared.items[entry]] == mark
            if common < len(separator):
                continue
            above = parent[node]
            if listed[above] != mark:  # The top of the subtree of the sets that contain S.
                listed[above], leader[above] = mark, above
                carriers.append(carrier)
                members.append(above)
                leaders.append(above)
            exact = shared.start[node + 1] - shared.start[node] == common
            handled[node] |= exact
            listed[node], leader[node] = mark, node if exact else leader[above]
            carriers.append(carrier)
            members.append(node)
            leaders.append(leader[node])
    return np.array(carriers, np.int32), np.array(members, np.int32), np.array(leaders, np.int32)


def _mark_and_find_rarest(separator: Ints, holders: Rows, marked: Ints, mark: int) -> int:
    rarest, start = separator[0], holders.start
    for v in separator:
        marked[v] = mark
        if start[v + 1] - start[v] < start[rarest + 1] - start[rarest]:
            rarest = v
    return int(rarest)
