"""The scene, its tables, and what the page asks about atoms and algorithms."""

from typing import Annotated, Any, Literal

from pydantic import Field

from atomviz.errors import AtomvizError
from atomviz.formats.typed import typed_text
from atomviz.views import adjacency, paint, swaps, tables
from atomviz.views.runs.recording import recording_of
from atomviz.views.scene import scene_of
from atomviz.views.search import matches
from atomviz.web.boards import attributes_of, board_of, expression_of, stage_for
from atomviz.web.calls.requests import AboutDocument
from atomviz.web.desk import Desk
from atomviz.workspace.model import Index
from atomviz.workspace.parts import NetworkData

_QUICK_LAYOUT = 600
_QUICK_RUN = 300


def scene(desk: Desk, request: AboutDocument) -> dict[str, Any]:
    document = request.document
    stage = stage_for(desk, document)
    board, wanted = stage.board, document.paint
    unplaced = len(stage.vertices) - len(document.positions), len(stage.atoms) - len(document.atoms)
    desk.takes_long(board.is_whole and max(unplaced) > _QUICK_LAYOUT)

    columns, expression = attributes_of(desk, board), expression_of(desk, document)
    painting = None
    if wanted.colour_by in columns:
        painting = paint.paint_by_column(stage, wanted.colour_by, columns[wanted.colour_by])
    elif wanted.colour_by == paint.PEAK and expression:
        painting = paint.paint_by_peak(stage, expression)
    labels = paint.labels_by(board.naming.vertices, columns.get(wanted.label_by or ""))
    is_plain = isinstance(document.network, NetworkData) and document.threshold is None
    return scene_of(stage, labels, painting) | {
        "columns": list(columns),
        "colourings": [paint.PEAK] * bool(expression) + list(columns),
        "text": typed_text(board.analysis.content) if is_plain and board.is_whole else None,
    }


class TablePage(AboutDocument):
    table: Literal["atoms", "separators", "shared"]
    start: Index
    length: Annotated[int, Field(ge=1, le=500)]
    sort: str | None = None
    descending: bool = False


def table(desk: Desk, request: TablePage) -> dict[str, Any]:
    board, span = (
        board_of(desk, request.document),
        slice(request.start, request.start + request.length),
    )
    rows, total = tables.table_page(board, request.table, span, request.sort, request.descending)
    return {"rows": rows, "total": total}


class Search(AboutDocument):
    text: Annotated[str, Field(max_length=1_000)]


def search(desk: Desk, request: Search) -> list[dict[str, Any]]:
    board, label_by = board_of(desk, request.document), request.document.paint.label_by
    column = attributes_of(desk, board).get(label_by) if label_by else None
    return matches(board, paint.labels_by(board.naming.vertices, column), request.text)


class Pair(AboutDocument):
    atoms: tuple[Index, Index]


def pair(desk: Desk, request: Pair) -> dict[str, Any]:
    stage, (a, b) = stage_for(desk, request.document), request.atoms
    if a == b or max(a, b) >= len(stage.atoms):
        raise AtomvizError("Choose two different atoms that are in view.")
    swap = None if stage.board.analysis.core else swaps.swap(stage, a, b)
    return {"why": adjacency.why(stage, a, b), "swap": swap}


def run(desk: Desk, request: AboutDocument) -> dict[str, Any]:
    stage, player = stage_for(desk, request.document), request.document.player
    if player is None:
        raise AtomvizError("Choose an algorithm to play.")
    size = len(stage.vertices) if player.algorithm == "atoms" else len(stage.atoms)
    desk.takes_long(size > _QUICK_RUN and player.separator is None)
    return recording_of(stage, player.algorithm)
