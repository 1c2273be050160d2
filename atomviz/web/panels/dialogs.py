"""The dialogs: a new graph, how to read a file, exports, and help."""

from itertools import groupby

import dash_mantine_components as dmc
from dash import html

from atomviz.generators import GENERATORS
from atomviz.reading import FORMATS
from atomviz.views.examples import EXAMPLES
from atomviz.web import ids
from atomviz.web.calls.opening import LARGEST_GENERATED
from atomviz.web.widgets import (
    Component,
    attributes,
    box,
    button,
    dialog,
    options,
    section,
    select,
    switch,
)

WATCHED = {
    **dict.fromkeys(["generator", "generator-size", "generator-seed"], "value"),
    **dict.fromkeys(["read-format", "read-sheet", "read-graph", "read-from", "read-to"], "value"),
    "read-header": "checked",
}

_SHORTCUTS = {
    "← →": "Previous and next tree; under Algorithms, step",
    "Home, End": "First and last tree, or step",
    "Space": "Play or pause",
    "R": "Random tree",
    "Double click": "Add a vertex; on a vertex or an atom, rename it",
    "Shift-drag": "From a vertex, add an edge; elsewhere, select with a box",
    "C": "Make the selected vertices a clique, or a hyperedge",
    "F2, Del": "Rename, delete",
    "Ctrl+Z, Ctrl+Shift+Z": "Undo, redo",
    "Ctrl+O, Ctrl+S": "Open, save",
    "/": "Find a vertex",
    "F, P": "Fit all panels; presentation mode",
    "Esc": "Clear the selection",
}
_FILES = {
    "Tables": {
        "Atoms": "atoms.csv",
        "Separators": "separators.csv",
        "Membership": "membership.csv",
    },
    "Graph": {"GraphML": "graph.graphml", "Cytoscape": "graph.cyjs", "Edge list": "graph.edgelist"},
    "Atom graph": {"GraphML": "atom-graph.graphml", "Cytoscape": "atom-graph.cyjs"},
    "Current tree": {"GraphML": "tree.graphml", "Cytoscape": "tree.cyjs", "PACE .td": "tree.td"},
    "Everything": {"JSON": "result.json", "HIF": "hypergraph.hif"},
}


def _examples() -> Component:
    groups = []
    for group, examples in groupby(EXAMPLES.items(), lambda item: item[1].group):
        cards = [
            html.Button(
                [html.Strong(example.title), html.Span(example.about, className="muted")],
                **attributes(data_action="example", data_value=name),
            )
            for name, example in examples
        ]
        groups.append(section(group, box(cards, "cards")))
    return dialog("examples-dialog", "Examples", *groups)


def _new() -> Component:
    whole = {"size": "xs", "w": 90, "allowDecimal": False, "hideControls": True}
    generator = [
        select("generator", "Kind", GENERATORS, value="Glued cycles and cliques", flex=1),
        dmc.NumberInput(
            id="generator-size", label="Vertices", value=20, min=1, max=LARGEST_GENERATED, **whole
        ),
        dmc.NumberInput(id="generator-seed", label="Seed", value=1, min=0, **whole),
        button("Generate", "generate", variant="filled"),
    ]
    blanks = [
        button("Blank graph", "blank", "graph"),
        button("Blank hypergraph", "blank", "hypergraph"),
    ]
    return dialog(
        "new-dialog",
        "New",
        section("Draw", box(blanks, "row")),
        section("Generate", box(generator, "row bottom")),
        section("Recent work in this browser", box(name="list", id="recent")),
    )


def _reading() -> Component:
    formats = {name: title[0].upper() + title[1:] for name, title in FORMATS.items()}
    whole = [
        select("read-format", "Read as", options(formats), flex=1),
        box(select("read-sheet", "Sheet"), id="read-sheet-box"),
        box(
            dmc.NumberInput(id="read-graph", label="Graph", size="xs", min=1, hideControls=True),
            id="read-graph-box",
        ),
    ]
    columns = [
        select("read-from", "One end", flex=1),
        select("read-to", "The other end", flex=1),
        switch("read-header", "The first row is a header"),
    ]
    return dialog(
        "read-dialog",
        "How to read the file",
        html.P(id="read-message"),
        box(whole, "row"),
        box(columns, "row bottom", id="read-columns"),
        box(name="preview", id="read-preview", tabIndex=0),
        box([html.Span(className="grow"), button("Open", "read", variant="filled")], "row"),
    )


def _line(title: str, buttons: list[Component]) -> Component:
    return html.Div(
        [html.Span(title), *buttons],
        className="export-row",
        role="group",
        **attributes(aria_label=title),
    )


def _export() -> Component:
    panels = {ids.GRAPH: "Graph", ids.ATOM_GRAPH: "Atom graph", ids.ATOM_TREE: "Current tree"}
    kinds = {"SVG": "svg", "PNG": "png", "TikZ": "tex"}
    figures = [
        _line(title, [button(label, "figure", f"{name}.{kind}") for label, kind in kinds.items()])
        for name, title in panels.items()
    ]
    files = [
        _line(title, [button(label, "export", kind) for label, kind in row.items()])
        for title, row in _FILES.items()
    ]
    return dialog("export-dialog", "Export", section("Figures", *figures), section("Data", *files))


def _help() -> Component:
    keys = [item for key, use in _SHORTCUTS.items() for item in (html.Dt(key), html.Dd(use))]
    return dialog(
        "help-dialog",
        "Help",
        section("Shortcuts", html.Dl(keys)),
        section("Terms", html.Dl(id="glossary")),
    )


def layout() -> list[Component]:
    share = dialog("share-dialog", "Share link", html.P(id="share-message"), box(id="share-link"))
    return [_examples(), _new(), _reading(), _export(), share, _help()]
