"""An algorithm is a generator: it yields its steps as data, and returns its result."""

from collections.abc import Generator, Iterable, Sequence
from typing import Any, NamedTuple, TypeAlias, TypeVar

from atomviz.core.separator import Link

Result = TypeVar("Result")
Sets: TypeAlias = Sequence[frozenset[int]]


class Step(NamedTuple):
    line: str
    """The line of the pseudocode that has just run."""
    facts: dict[str, Any]
    """What it read or changed. Lists in here are live: read them before the next step."""


Run: TypeAlias = Generator[Step, None, Result]


def step(line: str, **facts: Any) -> Step:
    return Step(line, facts)


def finish(run: Run[Result]) -> Result:
    """Run an algorithm to its end without watching."""
    while True:
        try:
            next(run)
        except StopIteration as end:
            result: Result = end.value
            return result


def tree_neighbours(count: int, tree: Iterable[Link]) -> list[dict[int, int]]:
    """For each node, its neighbours with the position in `tree` of the edge to each."""
    neighbours: list[dict[int, int]] = [{} for _ in range(count)]
    for edge, (a, b) in enumerate(tree):
        neighbours[a][b] = neighbours[b][a] = edge
    return neighbours
