import io
import re
from itertools import combinations

import networkx as nx
import numpy as np
import pytest
from scipy import spatial, stats

import atomviz
from atomviz import biology
from atomviz.biology import closest
from tests.formats.helpers import notes, read
from tests.shared_data import data_file

SCIPY = {
    "pearson": lambda x, y: stats.pearsonr(x, y)[0],
    "absolute-pearson": lambda x, y: abs(stats.pearsonr(x, y)[0]),
    "spearman": lambda x, y: stats.spearmanr(x, y)[0],
    "euclidean": spatial.distance.euclidean,
}


@pytest.fixture
def expression():
    values = np.random.default_rng(1).normal(size=(30, 6)).round(1)
    return biology.Expression([f"g{i}" for i in range(30)], list("abcdef"), values)


@pytest.mark.parametrize("measure", SCIPY)
def test_measures_agree_with_scipy(expression, measure, monkeypatch):
    monkeypatch.setattr(closest, "_BLOCK_CELLS", 200)
    bound = 2.55 if measure == "euclidean" else 0.555
    profiles = zip(expression.genes, expression.values, strict=True)
    scores = {(g, h): SCIPY[measure](x, y) for (g, x), (h, y) in combinations(profiles, 2)}
    expected = {pair: s for pair, s in scores.items() if (s <= bound) == (measure == "euclidean")}
    graph = biology.expression_graph(expression, bound, measure)
    assert len(expected) > 20
    assert nx.get_edge_attributes(graph, measure) == pytest.approx(expected)


@pytest.mark.parametrize(("measure", "loose"), [("pearson", 0), ("euclidean", 9)])
def test_too_many_edges_names_a_threshold_that_fits(expression, monkeypatch, measure, loose):
    monkeypatch.setattr(closest, "MAX_EDGES", 40)
    with pytest.raises(atomviz.AtomvizError) as caught:
        biology.expression_graph(expression, loose, measure)
    named = float(re.search(r"A threshold of (\S+) does not", str(caught.value))[1])
    assert 35 < biology.expression_graph(expression, named, measure).size() <= 40


def test_gaps_constants_and_repeats_follow_the_stated_rule():
    table = "gene,a,b,c,d\nx,1,2,3,2\nx,2,NA,6,4\nflat,1,1,1,1\nholes,1,,,\ny,3,2,1,2\n"
    graph = read(table, format="expression", threshold=0.8)
    assert list(graph.edges) == [("x", "x (2)")]
    for phrase in ("1 missing value", "1 constant gene", "over half", "1 repeated gene"):
        assert phrase in notes(graph)


def test_the_side_of_the_genes_is_guessed():
    small = biology.read_expression(data_file("expression/spellman_genes_by_times_small.csv"))
    large = biology.read_expression(data_file("expression/spellman_times_by_genes.csv"))
    assert (small.values.shape, large.values.shape) == ((99, 23), (4381, 23))


def test_a_table_headed_by_times_is_recognised():
    graph = atomviz.read(data_file("expression/spellman_genes_by_times_small.csv"))
    assert "99 genes in 23 samples" in notes(graph)


def test_the_sweep_describes_the_graphs_at_its_thresholds(expression):
    for point in biology.threshold_sweep(expression)[::5]:
        graph = biology.expression_graph(expression, point.threshold)
        graph.remove_nodes_from(list(nx.isolates(graph)))
        sizes = [len(atom) for atom in atomviz.decompose(graph).atoms]
        assert point[1:5] == (graph.size(), len(graph), len(sizes), max(sizes))


def test_a_scored_network_in_both_directions():
    graph = nx.Graph([(1, 2, {"s": 0.4}), (2, 3, {"s": 0.7}), (3, 4)])
    assert list(biology.threshold_graph(graph, "s", 0.7).edges) == [(2, 3)]
    assert list(biology.threshold_graph(graph, "s", 0.4, at_most=True).edges) == [(1, 2)]


def test_enrichment_agrees_with_scipy():
    genes = [f"g{i}" for i in range(40)]
    atoms = [set(genes[:6]), set(genes[5:15]), set(genes[14:])]
    sets = {"early": set(genes[:5]), "mixed": set(genes[3:30:3]), "late": set(genes[30:])}
    pairs = [(atom, name) for atom in range(3) for name in sets]
    p = [
        stats.hypergeom.sf(len(atoms[a] & sets[name]) - 1, 40, len(sets[name]), len(atoms[a]))
        for a, name in pairs
    ]
    expected = dict(zip(pairs, zip(p, stats.false_discovery_control(p), strict=True), strict=True))
    found = biology.enrichment(atoms, sets | {"foreign": {"other"}})
    assert len(found) == sum(bool(atoms[a] & sets[name]) for a, name in pairs)
    for row in found:
        assert (row.p, row.q) == pytest.approx(expected[row.atom, row.gene_set])


def test_attributes_are_matched_by_the_column_that_holds_the_names():
    graph = nx.Graph([("TP53", "MDM2"), ("MDM2", "x")])
    assert biology.add_attributes(graph, io.StringIO("fold;gene\n-1,5;tp53\n2;MDM2\n3;other")) == 2
    assert dict(graph.nodes(data="fold")) == {"TP53": -1.5, "MDM2": 2, "x": None}


def test_peaks():
    expression = biology.Expression("xy", "abc", [[0, 1, 3], [0, 4, np.nan]])
    assert biology.peak_samples(["x", "y", "xy"], expression) == ["c", "b", "c"]


@pytest.mark.parametrize(
    "table",
    [
        "gene,a,b\n,(mg),(%)\nx,1.5,2\ny,3.5,4\nTotal,5,6",
        "a,gene,b\n1.5,x,2\n3.5,y,4",
        "An experiment\na,b\nx,1.5,2\ny,3.5,4",
    ],
    ids=["units and totals", "names in the middle", "a title and no corner"],
)
def test_what_surrounds_the_values_is_not_data(table):
    found = biology.read_expression(io.StringIO(table), genes="rows")
    assert (found.genes, found.samples) == (["x", "y"], ["a", "b"])
    assert found.values.tolist() == [[1.5, 2], [3.5, 4]]


def test_a_failed_formula_leaves_a_column_of_attributes_numeric():
    graph = nx.path_graph("xy")
    biology.add_attributes(graph, io.StringIO("gene,fold\nx,#DIV/0!\ny,2"))
    assert dict(graph.nodes(data="fold")) == {"x": None, "y": 2}
