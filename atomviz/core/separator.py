"""One separator's groups: its edges in the atom graph, and the ways a tree can pick from them."""

from collections.abc import Iterable, Iterator, Sequence
from fractions import Fraction
from heapq import heapify, heappop, heappush
from itertools import combinations, product
from typing import NamedTuple, TypeAlias

from atomviz.core.numbers import product_of_powers

Members: TypeAlias = tuple[int, ...]
"""Vertices or atoms by their indices, in ascending order."""
Link: TypeAlias = tuple[int, int]
"""An edge between two atoms, the smaller index first."""


def link(a: int, b: int) -> Link:
    return (a, b) if a < b else (b, a)


def edge_share(first: int, second: int, total: int) -> Fraction:
    """The fraction of all trees that use an edge between groups of these sizes, among N atoms.

    >>> edge_share(3, 1, 5)
    Fraction(4, 15)
    """
    return Fraction(first + second, first * second * total)


class Separator(NamedTuple):
    """A separator S, with the atoms that contain it in the groups that Components finds."""

    vertices: Members
    groups: tuple[Members, ...]

    @property
    def atoms(self) -> list[int]:
        return [atom for group in self.groups for atom in group]

    def group_numbers(self) -> dict[int, int]:
        return {atom: number for number, group in enumerate(self.groups) for atom in group}

    def links(self) -> Iterator[Link]:
        """The edges of S are all pairs from different groups."""
        for first, second in combinations(self.groups, 2):
            for a, b in product(first, second):
                yield link(a, b)

    @property
    def link_count(self) -> int:
        count = total = 0
        for group in self.groups:
            count += total * len(group)
            total += len(group)
        return count

    def bases(self) -> list[int]:
        """The bases of a choice's digits: each group's size, then k − 2 times their total."""
        sizes = list(map(len, self.groups))
        return sizes + [sum(sizes)] * (len(sizes) - 2)

    @property
    def tree_count(self) -> int:
        """Count the ways to connect the groups, by Cayley's formula for forests.

        >>> Separator((0,), ((0, 1, 2), (3,), (4,))).tree_count
        15
        """
        return product_of_powers((base, 1) for base in self.bases())

    def decode(self, digits: Sequence[int]) -> list[Link]:
        """The k − 1 edges that a Prüfer code over the groups stands for.

        The lowest leaf group is joined, from the atom that its own digit names, to the atom that
        the code names next. The last two groups are joined by their own atoms.
        """
        own = [group[digit] for group, digit in zip(self.groups, digits, strict=False)]
        if len(own) == 2:
            return [link(*own)]
        atoms, group_of = self.atoms, self.group_numbers()
        code = [atoms[digit] for digit in digits[len(own) :]]
        waiting = [0] * len(own)
        for atom in code:
            waiting[group_of[atom]] += 1
        leaves = [group for group, count in enumerate(waiting) if count == 0]
        links = []
        for atom in code:
            links.append(link(own[heappop(leaves)], atom))
            waiting[group_of[atom]] -= 1
            if waiting[group_of[atom]] == 0:
                heappush(leaves, group_of[atom])
        return [*links, link(own[leaves[0]], own[leaves[1]])]

    def encode(self, links: Iterable[Link]) -> list[int]:
        """The inverse of `decode`, for edges that form a tree on the groups."""
        group_of = self.group_numbers()
        position = {atom: index for index, atom in enumerate(self.atoms)}
        at: list[set[Link]] = [set() for _ in self.groups]
        for a, b in links:
            at[group_of[a]].add((a, b))
            at[group_of[b]].add((b, a))
        leaves = [group for group, ends in enumerate(at) if len(ends) == 1]
        heapify(leaves)
        own, code = [0] * len(at), []
        for step in range(len(at)):
            leaf = heappop(leaves)
            near, far = at[leaf].pop()
            own[leaf] = position[near] - position[self.groups[leaf][0]]
            if step < len(at) - 2:
                code.append(position[far])
                at[group_of[far]].remove((far, near))
                if len(at[group_of[far]]) == 1:
                    heappush(leaves, group_of[far])
        return own + code
