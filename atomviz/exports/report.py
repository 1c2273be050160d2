"""The result as JSON for programs, and as a few lines for people."""

import json
from typing import Any

from atomviz.analysis import Analysis
from atomviz.core.numbers import to_decimal
from atomviz.exports.subject import Subject
from atomviz.network import Network
from atomviz.phrases import about, counted


def json_report(subject: Subject) -> str:
    analysis = subject.analysis
    content, structure = analysis.content, analysis.structure
    report: dict[str, Any] = {"kind": "graph" if analysis.is_graph else "hypergraph"}
    report["vertices"] = len(content.names)
    if isinstance(content, Network):
        report |= {"edges": len(content.edges), "components": len(structure.components)}
        report["atoms"] = [subject.named(atom) for atom in structure.sets]
        keys = ["separators", "atom_tree", "atom_graph_edges", "atom_trees"]
    else:
        report["hyperedges"] = [subject.named(members) for members in content.hyperedges]
        report["acyclic"] = not analysis.core
        keys = ["separators", "join_tree", "union_join_edges", "join_trees"]
    if analysis.core:
        return json.dumps(report | {"cyclic_core": analysis.core}) + "\n"
    separators = [
        {"vertices": subject.named(separator.vertices), "groups": separator.groups}
        for separator in structure.separators
    ]
    values = separators, subject.tree(), structure.link_count, to_decimal(structure.tree_count)
    return json.dumps(report | dict(zip(keys, values, strict=True))) + "\n"


def verdict(analysis: Analysis) -> str:
    """What kind of hypergraph it is, and so whether a connected graph has it for its atoms."""
    is_connected = len(analysis.structure.components) <= 1
    traits = [
        "cyclic" if analysis.core else "α-acyclic",
        "connected" if is_connected else "not connected",
        "a clutter" if analysis.is_clutter else "not a clutter",
    ]
    fits = not analysis.core and is_connected and analysis.is_clutter
    return (
        f"It is {traits[0]}, {traits[1]} and {traits[2]}, so it is "
        f"{'' if fits else 'not '}the atom hypergraph of a connected graph."
    )


def summary_text(subject: Subject) -> str:
    analysis = subject.analysis
    content, structure = analysis.content, analysis.structure
    vertices = counted(len(content.names), "vertex")
    separators = counted(len(structure.separators), "separator")
    links = counted(structure.link_count, "edge")
    if isinstance(content, Network):
        lines = [
            f"{vertices}, {counted(len(content.edges), 'edge')}, "
            f"{counted(len(structure.components), 'component')}, "
            f"{'chordal' if analysis.is_chordal else 'not chordal'}",
            f"{counted(len(structure.sets), 'atom')}, the largest with "
            f"{counted(max(map(len, structure.sets), default=0), 'vertex')}",
            f"{separators}, {links} in the atom graph",
            about(structure.tree_count, "atom tree"),
        ]
    else:
        lines = [f"{vertices}, {counted(len(structure.sets), 'hyperedge')}", verdict(analysis)]
        if analysis.core:
            lines.append(f"The GYO reduction leaves {counted(len(analysis.core), 'hyperedge')}.")
        else:
            lines.append(f"{separators}, {links} in the union join graph")
            lines.append(about(structure.tree_count, "join tree"))
    return "".join(f"{line}\n" for line in lines)
