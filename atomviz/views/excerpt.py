"""Which atoms of a large graph a view shows, and the counted folds that stand for the rest.

Within each component the shown atoms are a subtree of the first tree. Their own join trees are
then exactly the parts in view of the whole graph's, so all else can treat them as a small graph.
"""

from collections import Counter
from collections.abc import Iterable, Sequence
from heapq import heappop, heappush
from itertools import islice
from typing import NamedTuple

from atomviz.phrases import counted
from atomviz.views.board import Board
from atomviz.views.outline import Outline, outline_of, size_class, size_text
from atomviz.workspace.document import View

PAGE = 14
_MOST_ATOMS = 120
_CROWD = 12


class Fold(NamedTuple):
    label: str
    size: int
    anchor: int | None
    """The shown atom that it hangs on."""
    view: View
    """Where a click leads."""
    corner: tuple[int, int] | None = None
    """A mere count is pinned to this corner of its anchor, and needs no place of its own."""


class Excerpt(NamedTuple):
    atoms: list[int]
    folds: list[Fold]
    title: str


def excerpt_of(board: Board) -> Excerpt:
    structure, view, naming = board.analysis.structure, board.document.view, board.naming
    part = naming.words.part
    if board.analysis.core:
        return _paged(board.analysis.core, view, None, "The cyclic core", part)
    outline = outline_of(structure)
    if view.vertex is not None and view.vertex in structure.holders:
        holders = sorted(structure.holders[view.vertex], key=lambda atom: -outline.sizes[atom])
        return _paged(holders, view, outline, f"Around {naming.vertices[view.vertex]}", part)
    if view.separator is not None and view.separator < len(structure.separators):
        separator = structure.separators[view.separator]
        by_turns = sorted((i, atom) for group in separator.groups for i, atom in enumerate(group))
        title = f"Around the separator {naming.vertex_set(separator.vertices, 3)}"
        return _paged([atom for _, atom in by_turns], view, outline, title, part)
    centre = view.atom if view.atom is not None and view.atom < len(structure.sets) else None
    if view.sizes:
        low, high = view.sizes
        among = range(len(structure.sets)) if centre is None else outline.children[centre]
        atoms = [atom for atom in among if low <= outline.sizes[atom] <= high]
        title = f"{part.capitalize()}s of {size_text(view.sizes)} vertices"
        if centre is None:
            return _paged(atoms, view, outline, title, part)
        return _paged(atoms, view, outline, f"{title} on {naming.atoms[centre]}", part, [centre])
    if centre is not None:
        atoms = _grown(outline, centre)
        return Excerpt(atoms, _folds(outline, atoms, part), f"Around {naming.atoms[centre]}")
    return _overview(outline, min(view.component or 0, len(outline.roots) - 1), part)


def _overview(outline: Outline, component: int, part: str) -> Excerpt:
    atoms = _grown(outline, outline.roots[component])
    folds = _folds(outline, atoms, part)
    isolated = sum(outline.sizes[root] == 1 for root in outline.roots)
    if (others := len(outline.roots) - isolated - 1) > 0:
        following = View(component=(component + 1) % (others + 1))
        folds.append(Fold(counted(others, "other\ncomponent"), others, None, following))
    if isolated:
        folds.append(
            Fold(counted(isolated, "isolated\nvertex"), isolated, None, View(sizes=(1, 1)))
        )
    title = f"Component {component + 1:,}" if component else "Overview"
    return Excerpt(atoms, folds, title)


def _grown(outline: Outline, centre: int) -> list[int]:
    """An atom, its parent, and the branches below it that hold the largest atoms."""
    atoms = [outline.parent[centre]] if outline.parent[centre] >= 0 else []
    frontier = [outline.rank(centre)]
    while frontier and len(atoms) < PAGE:
        atoms.append(heappop(frontier)[-1])
        for child in outline.children[atoms[-1]][:PAGE]:
            heappush(frontier, outline.rank(child))
    if atoms[0] != centre:  # Room that is left goes to the atoms beside it.
        siblings = (a for a in outline.children[atoms[0]] if a != centre)
        atoms += islice(siblings, min(3, PAGE - len(atoms)) if outline.sizes[atoms[0]] < 50 else 0)
    return sorted(atoms)


def _paged(
    wanted: Sequence[int],
    view: View,
    outline: Outline | None,
    title: str,
    part: str,
    always: Iterable[int] = (),
) -> Excerpt:
    pages = max(1, -(-len(wanted) // PAGE))
    page = view.page % pages
    atoms = [*always, *wanted[page * PAGE : (page + 1) * PAGE]]
    folds = []
    if outline:
        atoms = _joined_up(outline, atoms)
        folds = _folds(outline, atoms, part, by_size=False)
    if pages > 1:
        following = view.model_copy(update={"page": (page + 1) % pages})
        folds.append(Fold(f"Next page\nof {counted(len(wanted), part)}", 1, None, following))
        title += f", page {page + 1:,} of {pages:,}"
    return Excerpt(sorted(atoms), folds, title)


def _joined_up(outline: Outline, atoms: Iterable[int]) -> list[int]:
    """Add the paths between the atoms. One that lies too far from the others is left out."""
    shown: set[int] = set()
    first: dict[int, int] = {}
    for atom in atoms:
        path = set(outline.path(atom, first.setdefault(outline.component[atom], atom)))
        if len(shown | path) <= _MOST_ATOMS:
            shown |= path
    return list(shown)


def _folds(outline: Outline, atoms: list[int], part: str, by_size: bool = True) -> list[Fold]:
    shown, folds = set(atoms), []
    for atom in atoms:
        hidden = [child for child in outline.children[atom] if child not in shown]
        if by_size and len(hidden) > _CROWD:
            classes = Counter(size_class(outline.sizes[child]) for child in hidden)
            for sizes, count in sorted(classes.items()):
                label = f"{counted(count, part)}\nof size {size_text(sizes)}"
                folds.append(Fold(label, count, atom, View(atom=atom, sizes=sizes)))
        elif count := sum(outline.branch_atoms[child] for child in hidden):
            folds.append(Fold(f"+{count:,}", count, atom, View(atom=atom), (1, -1)))
        if (parent := outline.parent[atom]) >= 0 and parent not in shown:
            root = outline.roots[outline.component[atom]]
            count = outline.branch_atoms[root] - outline.branch_atoms[atom]
            folds.append(Fold(f"+{count:,}", count, atom, View(atom=parent), (-1, -1)))
    return folds
