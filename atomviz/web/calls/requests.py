"""The shape of a call."""

from collections.abc import Callable
from typing import Any, TypeAlias

from atomviz.web.desk import Desk
from atomviz.workspace.document import Document
from atomviz.workspace.model import Model

Call: TypeAlias = Callable[[Desk, Any], object]
"""Its second parameter is annotated with the model that its request must fit."""


class AboutDocument(Model):
    document: Document
