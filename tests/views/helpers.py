from atomviz.analysis import analyse
from atomviz.graphs import network_of
from atomviz.views.board import Board
from atomviz.views.scene import scene_of
from atomviz.views.stage import stage_of
from atomviz.workspace.document import Document


def stage(graph, **fields):
    document = Document.model_validate(fields)
    return stage_of(Board(document, analyse(network_of(graph), document.options.connect)))


def scene(shown):
    return scene_of(shown, shown.naming.vertices, None)


def pair_of(link_id):
    return tuple(int(end[1:]) for end in link_id.split("-"))
