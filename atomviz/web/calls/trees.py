"""The trees, by their numbers."""

from typing import Annotated, Any

from pydantic import Field

from atomviz.core.numbers import from_decimal
from atomviz.views import trees
from atomviz.web.boards import stage_for
from atomviz.web.calls.requests import AboutDocument
from atomviz.web.desk import Desk
from atomviz.workspace.document import TreeNumber


class TreeChoice(AboutDocument):
    choice: Annotated[str, Field(max_length=20_000_000)]


def tree(desk: Desk, request: TreeChoice) -> dict[str, Any]:
    stage = stage_for(desk, request.document)
    return trees.tree_view(stage, trees.chosen_number(stage, request.choice))


class TreePlaces(AboutDocument):
    places: Annotated[list[TreeNumber], Field(min_length=1, max_length=8)]


def trees_at(desk: Desk, request: TreePlaces) -> list[dict[str, Any]]:
    stage = stage_for(desk, request.document)
    return [trees.tree_at(stage, from_decimal(place)) for place in request.places]


def gallery(desk: Desk, request: TreePlaces) -> list[dict[str, Any]]:
    return trees.gallery(stage_for(desk, request.document), from_decimal(request.places[0]))


def parameters(desk: Desk, request: AboutDocument) -> dict[str, int]:
    return trees.parameters(stage_for(desk, request.document))
