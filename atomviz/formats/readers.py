"""The formats by name. To add one, give it a reader here and a signature in `detection`."""

from collections.abc import Callable
from typing import NamedTuple

from atomviz.core.allocation import without_cycle_collection
from atomviz.formats import (
    dot,
    edge_lists,
    gml,
    hyperedge_lists,
    json_graphs,
    matrices,
    neighbour_lists,
    numbered,
    pajek,
    typed,
    xml_graphs,
)
from atomviz.formats.builders import check_counts
from atomviz.formats.source import Source
from atomviz.network import Content


class Format(NamedTuple):
    title: str
    read: Callable[[Source], Content]


READERS = {
    "edge-list": Format("an edge list", edge_lists.read_edge_list),
    "adjacency-list": Format("an adjacency list", neighbour_lists.read_adjacency_list),
    "adjacency-matrix": Format("an adjacency matrix", matrices.read_adjacency_matrix),
    "sif": Format("SIF", neighbour_lists.read_sif),
    "mitab": Format("PSI-MITAB", edge_lists.read_mitab),
    "graphml": Format("GraphML", xml_graphs.read_graphml),
    "gml": Format("GML", gml.read_gml),
    "gexf": Format("GEXF", xml_graphs.read_gexf),
    "xgmml": Format("XGMML", xml_graphs.read_xgmml),
    "cytoscape-json": Format("Cytoscape JSON", json_graphs.read_cytoscape_json),
    "cx": Format("CX or CX2", json_graphs.read_cx),
    "node-link": Format("node-link JSON", json_graphs.read_node_link),
    "pajek": Format("Pajek", pajek.read_pajek),
    "dot": Format("DOT", dot.read_dot),
    "matrix-market": Format("Matrix Market", numbered.read_matrix_market),
    "dimacs": Format("DIMACS or PACE", numbered.read_dimacs),
    "graph6": Format("graph6 or sparse6", numbered.read_graph6),
    "python": Format("a Python list of edges", typed.read_python_edges),
    "hyperedges": Format(
        "a hypergraph, one hyperedge a line", hyperedge_lists.read_hyperedge_lines
    ),
    "relations": Format("a hypergraph of relations", hyperedge_lists.read_relations),
    "hif": Format("a hypergraph in HIF", json_graphs.read_hif),
    "hgr": Format("a hypergraph in PACE or hMETIS form", numbered.read_hgr),
    "gmt": Format("a hypergraph of GMT gene sets", hyperedge_lists.read_gmt),
    "incidence-matrix": Format("a hypergraph's incidence matrix", matrices.read_incidence_matrix),
}

_MARKS_OF_AN_EDGE = {
    **dict.fromkeys(["graphml", "gexf", "xgmml"], ("<edge ",)),
    **dict.fromkeys(["node-link", "cytoscape-json"], ('"source"',)),
    "gml": ("source ",),
    "dot": ("--", "->"),
    "cx": ('"s":',),
    "hif": ('"node":',),
}


def read_as(name: str, source: Source) -> Content:
    """Read a format. Counting its edges' marks first refuses too large a file within seconds."""
    if name in _MARKS_OF_AN_EDGE:
        check_counts(edges=sum(map(source.text.count, _MARKS_OF_AN_EDGE[name])))
    elif name in ("sif", "mitab", "adjacency-list", "hyperedges", "gmt"):
        check_counts(edges=source.filled_lines())
    with without_cycle_collection():
        return READERS[name].read(source)


ALIASES = {
    **dict.fromkeys(["edgelist", "edges", "csv", "tsv", "xlsx", "string", "biogrid"], "edge-list"),
    "adjlist": "adjacency-list",
    "matrix": "adjacency-matrix",
    "cyjs": "cytoscape-json",
    "cx2": "cx",
    "mtx": "matrix-market",
    "pace": "dimacs",
    "sparse6": "graph6",
    "hypergraph": "hyperedges",
    "hyperbench": "relations",
    "datalog": "relations",
    "hmetis": "hgr",
    "incidence": "incidence-matrix",
}
