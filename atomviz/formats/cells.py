"""What the text of a cell stands for."""

import re
from collections.abc import Sequence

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


def as_number(value: object) -> float | None:
    if isinstance(value, str):
        return number_in(value.strip())
    if isinstance(value, bool) or not isinstance(value, int | float):
        return None
    return float(value) if abs(value) < 1e308 else None


def is_numeric(cells: Sequence[str]) -> bool:
    """Whether a column holds numbers, with or without gaps."""
    present = [cell for cell in cells if not is_missing(cell)]
    return bool(present) and all(number_in(cell) is not None for cell in present)


def column_of(rows: Sequence[Sequence[str]], index: int) -> list[str]:
    return [cells[index] for cells in rows if len(cells) > index]
