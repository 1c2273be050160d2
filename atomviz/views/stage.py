"""The part of a board that is in view, as a small structure of its own.

Vertices keep their numbers in the whole graph. Atoms are numbered by their place on the stage.
"""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import chain, islice

from atomviz.core.decomposition import join_sets
from atomviz.core.hypergraphs import components_of
from atomviz.core.separator import Link, Members
from atomviz.core.structure import Structure
from atomviz.naming import Naming
from atomviz.network import Network
from atomviz.views.board import Board
from atomviz.views.excerpt import Fold, excerpt_of

_DRAWN_ATOM = 60
_DRAWN_CENTRE = 250
_NEIGHBOURS = 40
_MOST_VERTICES = 900
_MOST_EDGES = 2_800


@dataclass(frozen=True)
class Stage:
    board: Board
    atoms: Sequence[int]
    """The shown atoms' numbers in the whole graph, ascending."""
    structure: Structure
    vertices: Sequence[int]
    edges: Sequence[Link]
    bulk: Sequence[int] = ()
    """The atoms too large to draw, of which only the vertices that matter here are shown."""
    folds: Sequence[Fold] = field(default_factory=list)
    title: str = ""

    @cached_property
    def naming(self) -> Naming:
        naming = self.board.naming
        return replace(naming, atoms=[naming.atoms[atom] for atom in self.atoms])

    @cached_property
    def numbers(self) -> dict[int, int]:
        """Each shown atom's number on the stage."""
        return {atom: number for number, atom in enumerate(self.atoms)}

    @property
    def whole(self) -> Structure:
        return self.board.analysis.structure

    def in_view(self, links: Iterable[Link]) -> list[Link]:
        numbers = self.numbers
        return [(numbers[a], numbers[b]) for a, b in links if a in numbers and b in numbers]


def stage_of(board: Board) -> Stage:
    content, whole = board.analysis.content, board.analysis.structure
    if not board.is_whole:
        return _excerpt_stage(board)
    edges = [(u, v) for u, v in content.edges.tolist()] if isinstance(content, Network) else []
    if not board.set_aside:
        return Stage(board, range(len(whole.sets)), whole, range(len(content.names)), edges)
    atoms = [atom for atom in range(len(whole.sets)) if atom not in board.set_aside]
    structure = _structure_of([whole.sets[atom] for atom in atoms], board)
    return Stage(board, atoms, structure, sorted(structure.holders), edges)


def _structure_of(sets: Sequence[Members], board: Board) -> Structure:
    connect = board.analysis.structure.admits_empty
    joined = None if board.analysis.core else join_sets(sets, connect)
    return joined or Structure(sets, [], components_of(sets), connect)


def _excerpt_stage(board: Board) -> Stage:
    atoms, folds, title = excerpt_of(board)
    view, neighbours = board.document.view, board.analysis.neighbours
    sets = [board.analysis.structure.sets[atom] for atom in atoms]
    bulk = [
        number
        for number, atom in enumerate(atoms)
        if len(sets[number]) > (_DRAWN_CENTRE if atom == view.atom else _DRAWN_ATOM)
    ]
    around: list[int] = []
    if view.vertex is not None and view.vertex < len(neighbours):
        around = [view.vertex, *neighbours[view.vertex][:_NEIGHBOURS]]
    counts = Counter(chain.from_iterable(sets))
    wanted = {vertex for vertex, count in counts.items() if count > 1}.union(around)
    for number in bulk:
        sets[number] = tuple(v for v in sets[number] if v in wanted) or sets[number][:1]
    structure = _structure_of(sets, board)

    in_turn = chain(around, *sorted(sets, key=len))
    shown = set(islice(dict.fromkeys(v for v in in_turn if v in structure.holders), _MOST_VERTICES))
    drawn = {v: set(structure.holders[v]).difference(bulk) for v in shown}
    edges = (
        (u, v)
        for u in sorted(shown)
        for v in neighbours[u]
        if u < v and v in shown and (view.vertex in (u, v) or drawn[u] & drawn[v])
    )
    kept = list(islice(edges, _MOST_EDGES))
    return Stage(board, atoms, structure, sorted(shown), kept, bulk, folds, title)
