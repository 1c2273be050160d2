"""Where the atoms are, in the second and third panels alike."""

import math

import numpy as np

from atomviz.core.separator import Separator
from atomviz.views.layout.arrange import complete
from atomviz.views.layout.stress import Points
from atomviz.views.stage import Stage

CROWDED = 21
"""A separator with more edges is laid out around a hub, even where all its edges are drawn."""
CAPTIONED_ATOMS = 24
_ASPECT = 1.5


def _hints(stage: Stage) -> dict[int, tuple[float, float]]:
    """A new atom appears where the vanished atom was that it has most in common with."""
    kept = {id(look) for look in stage.board.kept_looks.values()}
    gone = [look for look in stage.board.document.atoms if id(look) not in kept][:50]
    hints = {}
    for atom, members in enumerate(stage.structure.sets if gone else []):
        names = {stage.naming.vertices[vertex] for vertex in members}
        best = max(gone, key=lambda look: len(names.intersection(look.vertices)))
        if best.place and len(names.intersection(best.vertices)) > 1:
            hints[atom] = best.place
    return hints


def atom_places(stage: Stage, boxes: list[tuple[float, float]]) -> Points:
    """For the atoms, then the folds."""
    kept = stage.board.kept_looks if stage.board.is_whole else {}
    known = [(kept[a].place if a in kept else None) or (math.nan,) * 2 for a in stage.atoms]
    if not stage.folds and not np.isnan(known).any():
        return np.array(known).reshape(-1, 2)
    springs = [
        (stage.numbers[fold.anchor], len(known) + index)
        for index, fold in enumerate(stage.folds)
        if fold.anchor is not None
    ]
    size = len(boxes)
    for separator in stage.structure.separators:
        if not separator.vertices and len(stage.atoms) > 12:
            continue
        if separator.link_count <= CROWDED and not is_hub_in_excerpt(stage, separator):
            springs += separator.links()
        else:
            springs += [(atom, size) for atom in nearest_to_hub(separator)]
            size += 1
    if stage.board.analysis.core:
        springs += {(row[0], atom) for row in stage.structure.holders.values() for atom in row[1:]}
    places = np.full((size, 2), np.nan)
    places[: len(known)] = np.array(known).reshape(-1, 2)
    all_boxes = np.array([*boxes, *[(40.0, 24.0)] * (size - len(boxes))])
    gap = 74 if len(stage.atoms) <= (8 if stage.folds else CAPTIONED_ATOMS) else 34
    seed = stage.board.document.view.seed
    return complete(places, all_boxes, springs, gap, _ASPECT, seed, _hints(stage))[: len(boxes)]


def nearest_to_hub(separator: Separator) -> list[int]:
    """The atoms that a hub pulls on. A large group's own edges hold the rest of it."""
    return [atom for group in separator.groups for atom in group[:3]]


def is_hub_in_excerpt(stage: Stage, separator: Separator) -> bool:
    return not stage.board.is_whole and separator.link_count > 6
