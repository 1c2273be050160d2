"""Calls that give the page a new document: files, examples, generators and conversions."""

from dataclasses import replace
from typing import Annotated, Any, Literal

from pydantic import Field

from atomviz import conversions, progress
from atomviz.biology.expression import read_grid
from atomviz.core.allocation import without_cycle_collection
from atomviz.errors import AtomvizError
from atomviz.formats.faults import AmbiguousError
from atomviz.formats.headers import heading_of
from atomviz.formats.json_text import parse_json
from atomviz.formats.readers import read_as
from atomviz.formats.source import ReadOptions, Source
from atomviz.formats.typed import read_typed
from atomviz.generators import GENERATORS
from atomviz.graphs import network_of
from atomviz.network import Content, Network, with_values_of
from atomviz.phrases import shortened
from atomviz.reading import FORMATS, format_of
from atomviz.views.board import WHOLE_ELEMENTS
from atomviz.views.examples import EXAMPLES
from atomviz.web.boards import QUICK_BYTES, board_of, for_browser, network_part, scored_content
from atomviz.web.calls.clusters import Sweep, sweep
from atomviz.web.calls.requests import AboutDocument
from atomviz.web.desk import Desk
from atomviz.workspace.document import Document, Hash, stored_document, whole_document
from atomviz.workspace.parts import Index, Model, checked, grid_data

LARGEST_GENERATED = 100_000
_PREVIEW_ROWS, _PREVIEW_COLUMNS = 7, 40


def _opened(desk: Desk, fields: dict[str, Any]) -> dict[str, Any]:
    return for_browser(desk, checked(Document, fields, "The document"))


def opened_content(desk: Desk, content: Content, title: str, **more: Any) -> dict[str, Any]:
    return _opened(desk, {"title": title, **more}) | {"network": network_part(desk, content)}


class File(Model):
    file: Hash
    name: Annotated[str, Field(max_length=1_000)] = ""
    format: str | None = None
    columns: tuple[Index, Index] | None = None
    header: bool | None = None
    sheet: str | None = None
    graph: Index | None = None


def open_file(desk: Desk, request: File) -> dict[str, Any]:
    data = desk.part(request.file)
    desk.takes_long(len(data) > QUICK_BYTES / 8)
    options = ReadOptions(
        request.format, request.columns, request.header, request.sheet, request.graph
    )
    return open_source(desk, Source.of(data, request.name, options))


def open_source(desk: Desk, source: Source) -> dict[str, Any]:
    """A document with notes, or why there is none; and in both cases what can be chosen."""
    desk.takes_long(len(source.data) > QUICK_BYTES)
    progress.report("Reading the file")
    name = None
    reply: dict[str, Any]
    try:
        name = format_of(source)
        source.notes.insert(0, f"Read as {FORMATS[name]}.")
        with without_cycle_collection():
            reply = {"document": _document_in(desk, source, name), "notes": source.notes}
    except AmbiguousError as error:
        reply = {"question": error.cause}
    except AtomvizError as error:
        reply = {"problem": str(error)}
    return reply | {"choices": None if name == "workspace" else _choices(source, name)}


def _document_in(desk: Desk, source: Source, name: str) -> dict[str, Any]:
    if name == "workspace":
        return for_browser(desk, whole_document(parse_json(source.text)))
    if name != "expression":
        return opened_content(desk, read_as(name, source), source.name)
    grid = read_grid(source)
    table = {"expressionTable": grid_data(grid), "expression": {"genes": grid.likely_genes}}
    document = _opened(desk, {"title": source.name, **table})
    found = sweep(desk, checked(Sweep, {"document": document}, "The table"))
    source.notes += [f"Took the genes to be in {grid.likely_genes}.", *found["notes"]]
    return document | {"threshold": found["suggestion"], "about": found["reason"]}


def _choices(source: Source, name: str | None) -> dict[str, Any]:
    choices = {"format": name, "graphs": source.graph_count, "graph": source.options.graph or 1}
    if name not in (None, "edge-list") and not source.has_table:
        return choices
    try:
        table = source.table
        heading = heading_of(table, source.options.header)
    except AtomvizError:
        return choices
    rows = [heading.names, *table.head[heading.start :][:_PREVIEW_ROWS]]
    names, *preview = ([shortened(cell, 30) for cell in row[:_PREVIEW_COLUMNS]] for row in rows)
    sheets = {"sheets": table.sheets, "sheet": table.sheet}
    return choices | {"names": names, "rows": preview, "columns": source.columns_used, **sheets}


class Stored(Model):
    document: dict[str, Any]


def restore(_: Desk, request: Stored) -> dict[str, Any]:
    """The browser's autosave, brought up to this version."""
    return stored_document(request.document).data()


class Named(Model):
    name: str


def example(desk: Desk, request: Named) -> dict[str, Any]:
    if request.name not in EXAMPLES:
        raise AtomvizError("There is no such example.")
    chosen = EXAMPLES[request.name]
    return _opened(desk, {"title": chosen.title, "about": chosen.about, **chosen.fields()})


class Blank(Model):
    hypergraph: bool = False


def blank(desk: Desk, request: Blank) -> dict[str, Any]:
    network: dict[str, Any] = {"hyperedges": []} if request.hypergraph else {}
    return _opened(desk, {"title": "Untitled", "network": network})


class Generate(Named):
    size: Annotated[int, Field(ge=1, le=LARGEST_GENERATED)]
    seed: Index


def generate(desk: Desk, request: Generate) -> dict[str, Any]:
    if request.name not in GENERATORS:
        raise AtomvizError("There is no such generator.")
    desk.takes_long(request.size > WHOLE_ELEMENTS)
    network = network_of(GENERATORS[request.name](request.size, request.seed))
    network = replace(network, names=[str(vertex + 1) for vertex in range(request.size)])
    return opened_content(desk, network, f"{request.name}, {request.size:,}, seed {request.seed}")


class Convert(AboutDocument):
    to: Literal["atom hypergraph", "2-section", "chordal graph", "copy"]


def convert(desk: Desk, request: Convert) -> dict[str, Any]:
    board = board_of(desk, request.document)
    desk.takes_long(not board.is_whole)
    analysis, names = board.analysis, board.naming.atoms
    content: Content
    if request.to == "atom hypergraph":
        content = conversions.atom_hypergraph(analysis, names)
    elif request.to == "2-section":
        content = conversions.two_section(analysis.content.names, analysis.structure.sets)
    elif request.to == "chordal graph":
        content = conversions.chordal_graph(analysis, names)
    else:
        content = conversions.without_isolated(analysis.content)
    looks = [look.data() for look in request.document.atoms]
    title = shortened(f"The {request.to} of {request.document.title}", 120)
    return opened_content(desk, content, title, positions=request.document.positions, atoms=looks)


class Typed(AboutDocument):
    text: Annotated[str, Field(max_length=20_000_000)]


def typed(desk: Desk, request: Typed) -> dict[str, Any]:
    desk.takes_long(len(request.text) > QUICK_BYTES)
    before, _ = scored_content(desk, request.document)
    content = read_typed(request.text, as_hypergraph=not isinstance(before, Network))
    if isinstance(content, Network) and isinstance(before, Network):
        content = with_values_of(before, content)
    return network_part(desk, content)
