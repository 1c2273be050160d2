"""A tree as PACE's .td."""

import json
from itertools import pairwise

from atomviz.exports.subject import Subject


def tree_decomposition(subject: Subject) -> str:
    """PACE's .td, which numbers from 1 and needs one tree. Comments give the vertices' names."""
    names, structure = subject.analysis.content.names, subject.analysis.structure
    links, bags = subject.tree(), list(structure.sets)
    bags += [(vertex,) for vertex in range(len(names)) if vertex not in structure.holders]
    firsts = [0] if structure.admits_empty else [atoms[0] for atoms in structure.components]
    links += pairwise([*firsts[: len(structure.sets)], *range(len(structure.sets), len(bags))])
    # A PACE graph's own numbers are kept, so that the pair can go to a checker.
    is_numbered = set(names) == {str(number + 1) for number in range(len(names))}
    numbers = names if is_numbered else [str(vertex + 1) for vertex in range(len(names))]
    lines = [] if is_numbered else [f"c {v + 1} {json.dumps(n)}" for v, n in enumerate(names)]
    lines.append(f"s td {len(bags)} {max(map(len, bags), default=0)} {len(names)}")
    lines += [f"b {i + 1} {' '.join(numbers[v] for v in bag)}" for i, bag in enumerate(bags)]
    lines += [f"{a + 1} {b + 1}" for a, b in links]
    return "".join(f"{line}\n" for line in lines)
