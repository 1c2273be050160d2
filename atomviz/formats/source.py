"""What every reader is given, and what it gives back."""

import os
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import chain
from pathlib import Path
from typing import IO, TYPE_CHECKING, Any, TypeAlias, TypeVar

from atomviz.errors import AtomvizError
from atomviz.formats.decoding import check_size, decode, unpack
from atomviz.limits import MAX_BYTES
from atomviz.naming import counted

if TYPE_CHECKING:
    from atomviz.formats.tables import Table

Item = TypeVar("Item")
File: TypeAlias = str | os.PathLike[str] | IO[Any]
_CHUNK = 1 << 16


@dataclass(frozen=True)
class ReadOptions:
    """The user's choices. Whatever is None is worked out from the file."""

    format: str | None = None
    columns: Sequence[str | int] | None = None
    """The two endpoint columns, by name or by position from 1."""
    header: bool | None = None
    sheet: str | None = None
    graph: int | None = None
    """Which of several graphs, from 1."""


class AmbiguousError(AtomvizError):
    """The file can be read in several ways. `cause` leaves out the options that decide."""

    def __init__(self, cause: str, advice: str) -> None:
        super().__init__(f"{cause} {advice}")
        self.cause = cause


@dataclass
class Source:
    """An unpacked file. Readers leave in it what the user should know."""

    data: bytes
    name: str
    options: ReadOptions = field(default_factory=ReadOptions)
    notes: list[str] = field(default_factory=list)
    graph_count: int = 1
    columns_used: tuple[int, int] | None = None

    @classmethod
    def of(cls, data: bytes, name: str, options: ReadOptions | None = None) -> "Source":
        return cls(*unpack(data, name), options or ReadOptions())

    @property
    def extension(self) -> str:
        return self.name.rpartition(".")[2].lower()

    @property
    def is_workbook(self) -> bool:
        return self.data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0"))

    @cached_property
    def text(self) -> str:
        """The text, with line feeds for line ends."""
        return decode(self.data, self.notes)

    @cached_property
    def table(self) -> "Table":
        from atomviz.formats.tables import text_table
        from atomviz.formats.workbooks import workbook_table

        return workbook_table(self) if self.is_workbook else text_table(self)

    @property
    def has_table(self) -> bool:
        """Whether a reader has taken the file for a table."""
        return "table" in vars(self)

    def all_lines(self, comments: tuple[str, ...] = ()) -> Iterator[str]:
        """Every line, without holding them all. A comment comes as an empty line."""

        def chunks() -> Iterator[list[str]]:
            text, start = self.text, 0
            while start <= len(text):
                end = text.find("\n", start + _CHUNK)
                end = len(text) if end < 0 else end
                chunk, start = text[start:end], end + 1
                lines = chunk.split("\n")
                if any(mark in chunk for mark in comments):
                    lines = ["" if line.lstrip().startswith(comments) else line for line in lines]
                yield lines

        return chain.from_iterable(chunks())

    def lines(self, comments: tuple[str, ...] = ("#", "%")) -> Iterator[tuple[int, str]]:
        """The trimmed lines that are neither empty nor comments, with their numbers."""
        for number, line in enumerate(self.all_lines(), 1):
            if (line := line.strip()) and not line.startswith(comments):
                yield number, line

    def filled_lines(self) -> int:
        """A quick lower bound on the lines that are neither empty nor comments."""
        if self.is_workbook:
            return self.table.length
        count = self.text.count
        return count("\n") - 2 * count("\n\n") - count("\n#") - count("\n%")

    def line_at(self, offset: int) -> int:
        return self.text.count("\n", 0, offset) + 1

    def pick(self, graphs: Sequence[Item]) -> Item:
        """The graph that the user chose, by default the first."""
        self.graph_count, number = len(graphs), self.options.graph or 1
        if not 1 <= number <= len(graphs):
            asked = f", so there is no graph {number}" if graphs else ""
            raise AtomvizError(f"The file holds {counted(len(graphs), 'graph')}{asked}.")
        if len(graphs) > 1:
            self.notes.append(
                f"The file holds {len(graphs):,} graphs, and this is number {number}."
            )
        return graphs[number - 1]


def source_of(file: File, options: ReadOptions | None = None) -> Source:
    """Read a path or an open file."""
    if not isinstance(file, str | os.PathLike):
        data = file.read(MAX_BYTES + 1)
        name = Path(str(getattr(file, "name", ""))).name
        return Source.of(data.encode() if isinstance(data, str) else data, name, options)
    path = Path(file)
    try:
        check_size(path.stat().st_size)
        with path.open("rb") as stream:
            return source_of(stream, options)
    except OSError as error:
        raise AtomvizError(f"Cannot open {path}: {error.strerror}.") from None


def line_error(number: int, fault: str, line: str = "") -> AtomvizError:
    """
    >>> str(line_error(14, "has no end", "a --"))
    'Line 14 has no end: a --'
    """
    shown = line if len(line) <= 60 else line[:59] + "…"
    return AtomvizError(f"Line {number:,} {fault}" + (f": {shown}" if line else "."))


_NUMBER = re.compile(r"[-+−]?(\d+[.,]?\d*|[.,]\d+)([eE][-+]?\d+)?", re.ASCII)
_MISSING = {"", "-", "na", "n/a", "nan", "null", "none", "#n/a", "?", "."}


def number_in(text: str) -> float | None:
    """The finite number that a cell holds, with a decimal point or a decimal comma.

    >>> number_in("-0,5"), number_in("1e3"), number_in("inf"), number_in("1_0")
    (-0.5, 1000.0, None, None)
    """
    if len(text) > 40 or not _NUMBER.fullmatch(text):
        return None
    value = float(text.replace(",", ".").replace("−", "-"))
    return value if abs(value) < float("inf") else None


def is_missing(text: str) -> bool:
    return text.lower() in _MISSING


def whole_numbers(words: Sequence[str], number: int) -> list[int]:
    for word in words:
        if not (word.isascii() and word.isdigit() and len(word) < 19):
            raise line_error(number, "has something else where a whole number belongs", word)
    return [int(word) for word in words]
