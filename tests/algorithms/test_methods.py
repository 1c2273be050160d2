from collections import Counter
from itertools import combinations

import networkx as nx
import pytest
from hypothesis import given

import atomviz
from tests import paper
from tests.brute_force import edge_set
from tests.strategies import graphs


@pytest.mark.parametrize("connect", [False, True])
@given(graphs(40))
def test_all_methods_agree_with_the_definition_on_larger_graphs(connect, graph):
    d = atomviz.decompose(graph, connect=connect)
    by_definition = edge_set(d.atom_graph("naive"))
    for method in paper.GRAPH_METHODS:
        assert edge_set(d.atom_graph(method)) == by_definition, method
    tree = d.trees.sample(seed=len(graph))
    assert edge_set(d.tuj(tree)) == by_definition
    assert edge_set(d.trees[d.trees.index(tree)]) == edge_set(tree)
    for vertex in graph:
        assert nx.is_tree(tree.subgraph(i for i, atom in enumerate(d.atoms) if vertex in atom))


@given(graphs(16))
def test_plus_graph_two_pairs_and_parameters(graph):
    d = atomviz.decompose(graph)
    plus = d.plus_graph()
    assert set(nx.chordal_graph_cliques(plus)) == set(d.atoms)
    expected = set()
    for x, y in nx.non_edges(plus):
        common = set(plus[x]) & set(plus[y])
        if common and not nx.has_path(plus.subgraph(set(plus) - common), x, y):
            expected.add(frozenset((x, y)))
    assert Counter(map(frozenset, d.two_pairs())) == Counter(expected)
    tree = d.trees[-1]
    assert d.parameters(tree) == {
        "p": len(d.atoms),
        "s": sum(map(len, d.atoms)),
        "s_delta": sum(len(d.atoms[a] ^ d.atoms[b]) for a, b in tree.edges),
        "t": len(expected),
    }


@pytest.mark.parametrize("method", ["direct", "matrix"])
@given(graphs(20))
def test_subset_relation_and_intersection_graph(method, graph):
    d = atomviz.decompose(graph, connect=True)
    carried = [separator for _, _, separator in d.trees[0].edges(data="separator")]
    expected = [[first <= second for second in carried] for first in carried]
    assert d.subset_relation(d.trees[0], method).tolist() == expected
    pairs = combinations(enumerate(d.atoms), 2)
    weights = {(a, b): len(x & y) for (a, x), (b, y) in pairs if x & y}
    assert nx.get_edge_attributes(d.intersection_graph(method), "weight") == weights


@pytest.mark.parametrize("seed", range(8))
def test_union_max_weight_is_the_union_of_the_heaviest_trees(seed):
    graph = nx.connected_watts_strogatz_graph(6, 4, 0.5, seed=seed)
    for u, v in graph.edges:
        graph.edges[u, v]["weight"] = (u * v + seed) % 3 - 0.5
    trees = [nx.Graph(edges) for edges in combinations(graph.edges(data=True), 5)]
    trees = [tree for tree in trees if len(tree) == 6 and nx.is_tree(tree)]
    best = max(tree.size("weight") for tree in trees)
    union = frozenset().union(*(edge_set(tree) for tree in trees if tree.size("weight") == best))
    assert edge_set(atomviz.union_max_weight(graph)) == union
