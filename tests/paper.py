"""The example of Berry and Simonet's first figure, with the answers that they give."""

import networkx as nx

ATOMS = {
    "A": {1, 2, 3, 4, 5, 6},
    "B": {1, 2, 3, 7},
    "C": {1, 7, 8},
    "D": {1, 9},
    "E": {1, 10, 11},
    "F": {10, 11, 12, 13},
}
SEPARATORS = [{1}, {1, 2, 3}, {1, 7}, {10, 11}]
ATOM_GRAPH = ["AB", "BC", "EF", "AD", "BD", "CD", "AE", "BE", "CE", "DE"]
TREE_COUNT = 15
SET_METHODS = [None, "forest-join", "forest-join-direct", "max-weight", "min-weight"]
GRAPH_METHODS = [*SET_METHODS, "naive", "triangulation"]


def paper_graph():
    graph = nx.Graph()
    graph.add_nodes_from(range(1, 14))
    for walk in (
        [1, 2, 3, 4, 5, 6, 1, 7, 8, 1, 9],
        [4, 2, 7, 1, 3, 7],
        [4, 3, 5],
        [10, 11, 12, 13, 10],
        [10, 1, 11],
    ):
        nx.add_path(graph, walk)
    return graph
