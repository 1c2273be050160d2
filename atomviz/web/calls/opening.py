"""Calls that give the page a new document: autosave, examples, generators and conversions."""

from dataclasses import replace
from typing import Annotated, Any, Literal

from pydantic import Field

from atomviz import conversions
from atomviz.errors import AtomvizError
from atomviz.formats.typed import read_typed
from atomviz.generators import GENERATORS
from atomviz.graphs import network_of
from atomviz.network import Content, Network, with_values_of
from atomviz.phrases import shortened
from atomviz.views.board import WHOLE_ELEMENTS
from atomviz.views.examples import EXAMPLES
from atomviz.web.boards import board_of, scored_content
from atomviz.web.calls.requests import AboutDocument
from atomviz.web.desk import Desk
from atomviz.web.parts import QUICK_BYTES, network_part, opened, opened_content
from atomviz.workspace.document import stored_document
from atomviz.workspace.model import Index, Model

LARGEST_GENERATED = 100_000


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
    return opened(desk, {"title": chosen.title, "about": chosen.about, **chosen.fields()})


class Blank(Model):
    hypergraph: bool = False


def blank(desk: Desk, request: Blank) -> dict[str, Any]:
    network: dict[str, Any] = {"hyperedges": []} if request.hypergraph else {}
    return opened(desk, {"title": "Untitled", "network": network})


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
