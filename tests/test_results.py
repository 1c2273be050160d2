import subprocess
import sys
from collections import Counter
from itertools import combinations, islice

import networkx as nx
import pytest
from hypothesis import given
from scipy.stats import chisquare

import atomviz
from tests import paper
from tests.brute_force import Definitions, edge_set, join_trees
from tests.strategies import graphs

METHODS = [
    "forest-join",
    "forest-join-direct",
    "max-weight",
    "min-weight",
    "naive",
    "triangulation",
]


def test_the_papers_example():
    d = atomviz.decompose(paper.paper_graph())
    assert list(d.atoms) == list(paper.ATOMS.values())
    assert sorted(map(sorted, d.separators)) == sorted(map(sorted, paper.SEPARATORS))
    assert {"ABCDEF"[a] + "ABCDEF"[b] for a, b in d.atom_graph().edges} == set(paper.ATOM_GRAPH)
    assert d.atom_graph().edges[0, 1] == {"separator": {1, 2, 3}, "weight": 3}
    assert d.groups[d.separators.index({1})] == ((0, 1, 2), (3,), (4,))
    assert d.trees.count == paper.TREE_COUNT


@pytest.mark.parametrize("part", range(4))
def test_every_graph_of_up_to_seven_vertices_meets_the_definitions(part):
    for graph in nx.graph_atlas_g()[part::4]:
        truth = Definitions(graph)
        atoms = truth.atoms()
        for connect in (False, True) if len(truth.components(graph)) > 1 else (False,):
            d = atomviz.decompose(graph, connect=connect)
            assert Counter(d.atoms) == Counter(atoms)
            assert Counter(d.separators) == Counter(truth.separators(connect))
            assert d.is_chordal == nx.is_chordal(graph)
            trees = join_trees(d.atoms, connect)
            assert d.trees.count == len(trees)
            listed = [edge_set(tree) for tree in d.trees]
            assert set(listed) == trees
            assert all(d.trees.index(listed[k]) == k for k in range(0, len(listed), 3))
            union = frozenset().union(*trees)
            assert d.atom_graph_size == len(union)
            for method in [None, *METHODS]:
                assert edge_set(d.atom_graph(method)) == union, method


@pytest.mark.parametrize("connect", [False, True])
@given(graphs(40))
def test_all_methods_agree_with_the_definition_on_larger_graphs(connect, graph):
    d = atomviz.decompose(graph, connect=connect)
    by_definition = edge_set(d.atom_graph("naive"))
    for method in [None, *METHODS]:
        assert edge_set(d.atom_graph(method)) == by_definition, method
    tree = d.trees.sample(seed=len(graph))
    assert edge_set(d.tuj(tree)) == by_definition
    assert edge_set(d.trees[d.trees.index(tree)]) == edge_set(tree)
    for vertex in graph:
        assert nx.is_tree(tree.subgraph(i for i, atom in enumerate(d.atoms) if vertex in atom))


def test_direction_loops_repeats_and_mixed_vertices():
    graph = nx.MultiDiGraph([(1, "1"), ("1", 1), (1, 1), ((2, 3), "1"), ((2, 3), "1")])
    assert set(atomviz.decompose(graph).atoms) == {frozenset({1, "1"}), frozenset({"1", (2, 3)})}
    assert graph.number_of_edges() == 5


def test_samples_are_uniform():
    trees = atomviz.decompose(paper.paper_graph()).trees
    counts = Counter(edge_set(trees.sample(seed)) for seed in range(1500))
    assert len(counts) == 15
    assert chisquare(list(counts.values())).pvalue > 0.01


def test_a_huge_number_of_trees_is_counted_indexed_and_iterated():
    d = atomviz.decompose(nx.star_graph(5000))
    assert d.trees.count == 5000**4998  # Cayley
    number = d.trees.count // 7
    assert d.trees.index(d.trees[number]) == number
    assert d.trees.index(d.trees[-1]) == d.trees.count - 1
    assert len(list(islice(d.trees, 2))) == 2
    with pytest.raises(IndexError):
        d.trees[d.trees.count]
    with pytest.raises(atomviz.AtomvizError, match=r"12,497,500 edges.*groups"):
        d.atom_graph()


@pytest.mark.parametrize(
    ("edges", "reason"),
    [
        ([(0, 1), (0, 2), (0, 3), (0, 4), (4, 5)], "No tree has the edge 0–2"),
        ([(0, 1), (1, 2), (0, 3), (1, 3), (4, 5)], "joined already"),
        ([(0, 1), (1, 2), (0, 3), (4, 5)], "missing"),
        ([(0, 9)], "not an index"),
        ([(1, 1)], "No tree has"),
    ],
)
def test_index_says_why_something_is_no_atom_tree(edges, reason):
    with pytest.raises(ValueError, match=reason):
        atomviz.decompose(paper.paper_graph()).trees.index(nx.Graph(edges))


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


def test_errors_name_the_cause():
    with pytest.raises(atomviz.AtomvizError, match="forest-join"):
        atomviz.decompose(nx.path_graph(3)).atom_graph("quick")
    with pytest.raises(atomviz.AtomvizError, match="union_join"):
        atomviz.decompose([{1, 2}])


def test_a_small_graph_imports_neither_dash_nor_a_compiler():
    script = (
        "import sys, atomviz, networkx; atomviz.decompose(networkx.karate_club_graph());"
        "print({'dash', 'numba'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True).strip() == "set()"
