"""The subset relation of a tree and the weighted intersection graph, each in two ways."""

from collections.abc import Iterator, Sequence
from itertools import combinations

import numpy as np
from numpy.typing import NDArray

from atomviz.algorithms.steps import Sets
from atomviz.core.rows import Ints, rows_of_lists
from atomviz.core.separator import Link

_BLOCK = 512


def tree_separators(sets: Sets, tree: Sequence[Link]) -> Sets:
    return [sets[a] & sets[b] for a, b in tree]


def subset_relation_directly(separators: Sets) -> NDArray[np.bool_]:
    """Entry (i, j) says whether separator i is inside separator j. O(ps)."""
    relation = np.zeros((len(separators), len(separators)), bool)
    for i, separator in enumerate(separators):
        relation[i] = [separator <= other for other in separators]
    return relation


def subset_relation_by_product(separators: Sets) -> NDArray[np.bool_]:
    """The same from MᵀM, as S ⊆ S′ exactly if |S ∩ S′| = |S|. One matrix product."""
    relation = np.zeros((len(separators), len(separators)), bool)
    sizes = np.array([len(separator) for separator in separators])
    for first, block in _intersection_sizes(separators):
        rows = slice(first, first + len(block))
        relation[rows] = block == sizes[rows, None]
    return relation


def weights_directly(sets: Sets) -> dict[Link, int]:
    """|X ∩ Y| for each pair of sets that meet. O(ps)."""
    pairs = combinations(range(len(sets)), 2)
    return {(a, b): weight for a, b in pairs if (weight := len(sets[a] & sets[b]))}


def weights_by_product(sets: Sets) -> dict[Link, int]:
    """The same from MᵀM, where M is the incidence matrix. One matrix product."""
    weights: dict[Link, int] = {}
    for first, block in _intersection_sizes(sets):
        rows, columns = np.nonzero(np.triu(block, first + 1))
        pairs = zip((rows + first).tolist(), columns.tolist(), strict=True)
        weights.update(zip(pairs, block[rows, columns].tolist(), strict=True))
    return weights


def _intersection_sizes(sets: Sets) -> Iterator[tuple[int, Ints]]:
    """MᵀM in blocks of rows, each with the number of its first row."""
    from scipy.sparse import csr_array

    start, items = rows_of_lists(sets)
    shape = len(sets), int(items.max(initial=0)) + 1
    transposed = csr_array((np.ones_like(items), items, start), shape=shape)
    incidence = transposed.T.tocsr()
    for first in range(0, len(sets), _BLOCK):
        yield first, (transposed[first : first + _BLOCK] @ incidence).toarray()
