"""The exports that need no browser."""

from atomviz.exports.kinds import export_text
from atomviz.exports.subject import Subject
from atomviz.views.trees import current_number
from atomviz.web.boards import board_of, scored_content
from atomviz.web.calls.requests import AboutDocument
from atomviz.web.desk import Desk


class Export(AboutDocument):
    kind: str


def export(desk: Desk, request: Export) -> str:
    document = request.document
    board = board_of(desk, document)
    desk.takes_long(not board.is_whole or board.analysis.structure.link_count > 10_000)
    settings = [f"From {document.title}.", *scored_content(desk, document)[1]]
    if setting := document.expression:
        samples = ", ".join(setting.samples) if setting.samples else "all"
        settings.append(f"Genes in {setting.genes}; samples: {samples}.")
    if document.threshold:
        settings.append(f"Edges where {document.threshold.threshold()}.")
    tree = current_number(board)
    subject = Subject(board.analysis, board.naming.atoms, tree, " ".join(settings))
    return export_text(subject, request.kind)
