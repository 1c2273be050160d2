"""A sentence, and what to mark in the panels while it is read."""

from typing import TypedDict

GROUP_COLOURS = 6


class Marks(TypedDict):
    sentence: str
    layers: dict[str, list[str]]
    """From "panel:class" to ids. An edge that the panel lacks is drawn in for the moment."""
