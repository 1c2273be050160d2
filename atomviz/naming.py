"""What things are called: in sentences, and as Cytoscape ids."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from atomviz.core.numbers import to_decimal

_LONG = 10**9


@dataclass(frozen=True)
class Words:
    """The terms that differ between graphs and hypergraphs."""

    whole: str
    part: str
    tree: str
    union: str


GRAPH_WORDS = Words("graph", "atom", "atom tree", "atom graph")
HYPERGRAPH_WORDS = Words("hypergraph", "hyperedge", "join tree", "union join graph")


@dataclass(frozen=True)
class Naming:
    """The names of the vertices and of the atoms (or hyperedges), by index."""

    vertices: Sequence[str]
    atoms: Sequence[str]
    words: Words = GRAPH_WORDS

    def vertex_set(self, vertices: Iterable[int], most: int = 8) -> str:
        """Write a set of vertices, shortened past `most`.

        >>> Naming(["x", "y", "z"], []).vertex_set([0, 1, 2], most=2)
        '{x, y, … 1 more}'
        """
        return _braces(self.vertices, list(vertices), most)

    def atom_set(self, atoms: Iterable[int], most: int = 8) -> str:
        return _braces(self.atoms, list(atoms), most)

    def link(self, a: int, b: int) -> str:
        """Write the edge between two atoms, such as A–D."""
        return f"{self.atoms[min(a, b)]}–{self.atoms[max(a, b)]}"


def _braces(names: Sequence[str], indices: list[int], most: int) -> str:
    if not indices:
        return "∅"
    shown = [names[index] for index in indices[:most]]
    if len(indices) > most:
        shown.append(f"… {len(indices) - most:,} more")
    return "{" + ", ".join(shown) + "}"


def letters(index: int) -> str:
    """Name an atom as a spreadsheet names a column.

    >>> [letters(index) for index in (0, 25, 26, 702)]
    ['A', 'Z', 'AA', 'AAA']
    """
    name = ""
    while index >= 0:
        index, digit = divmod(index, 26)
        name = chr(ord("A") + digit) + name
        index -= 1
    return name


def counted(number: int, noun: str) -> str:
    """Write a number with its noun.

    >>> counted(1, "atom"), counted(1200, "vertex")
    ('1 atom', '1,200 vertices')
    """
    plural = noun.removesuffix("ex") + "ices" if noun.endswith("vertex") else noun + "s"
    return f"{number:,} {noun if number == 1 else plural}"


def rounded(number: int) -> str:
    """Write a number exactly if it is short.

    >>> rounded(6914880), rounded(42 * 10**329), rounded(10**20 - 1)
    ('6,914,880', '4.2 × 10³³⁰', '1.0 × 10²⁰')
    """
    if number < _LONG:
        return f"{number:,}"
    digits = to_decimal(number)
    lead = str((int(digits[:3]) + 5) // 10)
    exponent = len(digits) - 1 + len(lead) - 2
    return f"{lead[0]}.{lead[1]} × 10{superscript(exponent)}"


def superscript(number: int) -> str:
    return str(number).translate(str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹"))


def about(number: int, noun: str) -> str:
    """Like `counted`, for a number of any size."""
    return counted(number, noun) if number < _LONG else f"about {rounded(number)} {noun}s"


def vertex_id(vertex: int) -> str:
    return f"v{vertex}"


def edge_id(u: int, v: int) -> str:
    return f"v{min(u, v)}-v{max(u, v)}"


def atom_id(atom: int) -> str:
    return f"a{atom}"


def link_id(a: int, b: int) -> str:
    """The id of the edge between two atoms, the same in the atom graph and in the tree."""
    return f"a{min(a, b)}-a{max(a, b)}"
