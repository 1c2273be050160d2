"""The paper's methods for the atom graph, as multiples of reading it off the groups"""

from argparse import Namespace
from functools import partial

import atomviz
from atomviz.algorithms.methods import GRAPH_METHODS, SET_METHODS
from benchmarks.measuring import DATA, best_time, header, ms, row


def run(_: Namespace) -> None:
    methods = [*SET_METHODS, *GRAPH_METHODS]
    header("Input", "Groups", *(f"`{method}`" for method in methods))
    for name in ("galFiltered.sif", "yeast_bu2003.net", "diseasome.gexf"):
        d = atomviz.decompose(atomviz.read(DATA / "networks" / name))
        base, expected = best_time(d.atom_graph)
        ratios = []
        for method in methods:
            seconds, graph = best_time(partial(d.atom_graph, method), budget=1)
            if graph.edges != expected.edges:
                raise SystemExit(f"{method} differs on {name}.")
            ratios.append(f"{seconds / base:,.1f}")
        row(f"`{name}`", ms(base), *ratios)
