"""The paper's ways to the edges of the atom graph, behind one call."""

from collections.abc import Callable, Collection, Iterable, Sequence

from atomviz.algorithms.clique_merging import links_by_merging
from atomviz.algorithms.forest_join import direct_subset, forest_join, precomputed_subset
from atomviz.algorithms.intersections import weights_by_product
from atomviz.algorithms.max_weight import union_max_weight, with_zero_weights
from atomviz.algorithms.min_weight import uj_min_weight
from atomviz.algorithms.naive import naive_links
from atomviz.algorithms.steps import finish
from atomviz.core.separator import Link
from atomviz.core.structure import Structure


def candidate_weights(structure: Structure) -> dict[Link, int]:
    """The weighted intersection graph, completed if the empty separator is in use."""
    weights = weights_by_product(structure.frozen_sets)
    if () in structure.separator_numbers:
        return with_zero_weights(len(structure.sets), weights)
    return weights


def _forest_join(structure: Structure) -> Iterable[Link]:
    sets, tree = structure.frozen_sets, structure.tree(0)
    return finish(forest_join(len(sets), tree, precomputed_subset(sets, tree)))


def _forest_join_direct(structure: Structure) -> Iterable[Link]:
    sets, tree = structure.frozen_sets, structure.tree(0)
    return finish(forest_join(len(sets), tree, direct_subset(sets, tree)))


def _max_weight(structure: Structure) -> Iterable[Link]:
    return finish(union_max_weight(len(structure.sets), candidate_weights(structure)))


def _min_weight(structure: Structure) -> Iterable[Link]:
    sets = structure.frozen_sets
    return finish(uj_min_weight(len(sets), structure.tree(0), weights_by_product(sets)))


def _naive(structure: Structure, neighbours: Sequence[Collection[int]]) -> Iterable[Link]:
    return naive_links(neighbours, structure.frozen_sets, structure.admits_empty)


def _triangulation(structure: Structure, neighbours: Sequence[Collection[int]]) -> Iterable[Link]:
    links = links_by_merging(neighbours, structure.frozen_sets)
    if () in structure.separator_numbers:
        links.update(structure.separators[structure.separator_numbers[()]].links())
    return links


SET_METHODS: dict[str, Callable[[Structure], Iterable[Link]]] = {
    "forest-join": _forest_join,
    "forest-join-direct": _forest_join_direct,
    "max-weight": _max_weight,
    "min-weight": _min_weight,
}
"""The methods that need only the sets, and so serve hypergraphs too."""

GRAPH_METHODS: dict[str, Callable[[Structure, Sequence[Collection[int]]], Iterable[Link]]] = {
    "naive": _naive,
    "triangulation": _triangulation,
}
