"""A sentence, and what to mark in the panels while it is read."""

from collections.abc import Iterable
from typing import TypedDict

from atomviz.core.separator import Link
from atomviz.naming import atom_id, link_id, vertex_id

GROUP_COLOURS = 6


class Marks(TypedDict):
    sentence: str
    layers: dict[str, list[str]]
    """From "panel:class" to ids. An edge that the panel lacks is drawn in for the moment."""


def vertex_ids(vertices: Iterable[int]) -> list[str]:
    return [vertex_id(vertex) for vertex in vertices]


def atom_ids(atoms: Iterable[int]) -> list[str]:
    return [atom_id(atom) for atom in atoms]


def link_ids(links: Iterable[Link]) -> list[str]:
    return [link_id(*pair) for pair in links]
