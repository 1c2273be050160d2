"""From a graph to its atoms, and from any family of sets to its `Structure`."""

import gc
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from itertools import pairwise
from operator import attrgetter

import numpy as np

from atomviz import progress
from atomviz.core.engine import Engine, engine_for
from atomviz.core.kernels.join_tree import Search
from atomviz.core.rows import (
    Rows,
    owners_of,
    rows_of_lists,
    rows_of_pairs,
    rows_of_sizes,
    tuples_of,
)
from atomviz.core.separator import Members, Separator
from atomviz.core.structure import Structure


@contextmanager
def without_cycle_collection() -> Iterator[None]:
    """Making many tuples sets off collections that scan the caller's whole graph for nothing."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


def decompose_graph(graph: Rows, connect: bool, engine: Engine | None = None) -> Structure:
    """The atoms, in lexicographic order, with all that follows from them."""
    if len(graph.start) == 1:
        return Structure([], [], [], connect)
    engine = engine or engine_for(graph)
    progress.report("Finding the atoms")
    found = engine.grow_atoms(graph)
    atoms = sorted(tuples_of(rows_of_pairs(owners_of(found), found.items, len(found.start) - 1)))
    structure = join_sets(atoms, connect, engine)
    assert structure is not None, "the atoms of a graph are α-acyclic"
    return structure


def join_sets(
    sets: Sequence[Members], connect: bool, engine: Engine | None = None
) -> Structure | None:
    """The structure of non-empty sorted sets, or None if they are not α-acyclic."""
    if not sets:
        return Structure([], [], [], connect)
    rows = rows_of_lists(sets)
    engine = engine or engine_for(rows)
    progress.report("Grouping by separator")
    vertex_count = int(rows.items.max()) + 1
    search = engine.search_sets(rows, rows_of_pairs(rows.items, owners_of(rows), vertex_count))
    if not search.acyclic:
        return None
    components = _components(search)
    separators = _separators(rows, search, engine)
    if connect and len(components) > 1:
        separators.append(Separator((), tuple(components)))
    separators.sort(key=attrgetter("groups"))
    return Structure(sets, separators, components, connect)


def _components(search: Search) -> list[Members]:
    """The search finishes a component before it begins the next, at its lowest set."""
    numbers = np.cumsum(search.parent[search.order] < 0) - 1
    return tuples_of(rows_of_pairs(numbers, search.order, int(numbers[-1]) + 1))


def _separators(sets: Rows, search: Search, engine: Engine) -> list[Separator]:
    count, owners = len(search.order), owners_of(sets)
    inherited = search.home[sets.items] != owners
    shared = rows_of_sizes(np.bincount(owners[inherited], minlength=count), sets.items[inherited])
    rank = np.empty_like(search.order)
    rank[search.order] = np.arange(count)
    ranks = rows_of_pairs(sets.items, rank[owners], len(search.home))
    holders = Rows(ranks.start, search.order[ranks.items])
    carriers, members, leaders = engine.find_groups(shared, holders, search.parent)

    keys, group_of = np.unique(carriers.astype(np.int64) * count + leaders, return_inverse=True)
    groups = tuples_of(rows_of_pairs(group_of, members, len(keys)))
    carriers, firsts = np.unique(keys // count, return_index=True)
    vertices, start = tuple(shared.items.tolist()), shared.start.tolist()
    return [
        Separator(vertices[start[carrier] : start[carrier + 1]], tuple(sorted(groups[begin:end])))
        for carrier, (begin, end) in zip(
            carriers.tolist(), pairwise([*firsts.tolist(), len(groups)]), strict=True
        )
    ]
