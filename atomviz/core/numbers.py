"""Integers with thousands of digits, for which Python's own conversions are slow or refused."""

from collections.abc import Iterable, Sequence
from functools import cached_property

from gmpy2 import mpz


def to_decimal(number: int) -> str:
    """
    >>> len(to_decimal(10**15_000))
    15001
    """
    return str(mpz(number))


def from_decimal(digits: str) -> int:
    return int(mpz(digits, 10))


def _product_levels(factors: Iterable[int]) -> list[list[mpz]]:
    """Multiply neighbours, level by level. Balanced products keep the total nearly linear."""
    levels = [[mpz(factor) for factor in factors] or [mpz(1)]]
    while len(level := levels[-1]) > 1:
        if len(level) % 2:
            level.append(mpz(1))
        levels.append([low * high for low, high in zip(level[::2], level[1::2], strict=True)])
    return levels


def product_of_powers(exponents: Iterable[tuple[int, int]]) -> int:
    return int(_product_levels(mpz(base) ** power for base, power in exponents)[-1][0])


class MixedRadix:
    """Numbers whose digits each have a base of their own, least significant first.

    >>> clock = MixedRadix([60, 60, 24])
    >>> clock.digits(3725), clock.number([5, 2, 1])
    ([5, 2, 1], 3725)
    """

    def __init__(self, bases: Sequence[int]) -> None:
        self._bases = bases

    @cached_property
    def _levels(self) -> list[list[mpz]]:
        return _product_levels(self._bases)[:-1]

    def digits(self, number: int) -> list[int]:
        if not number:
            return [0] * len(self._bases)
        parts = [mpz(number)]
        for level in reversed(self._levels):
            halves = (divmod(part, base) for part, base in zip(parts, level[::2], strict=False))
            parts = [half for high, low in halves for half in (low, high)]
        return [int(part) for part in parts[: len(self._bases)]]

    def number(self, digits: Sequence[int]) -> int:
        parts = [mpz(digit) for digit in digits] or [mpz(0)]
        for level in self._levels:
            parts += [mpz(0)] * (len(level) - len(parts))
            parts = [parts[i] + parts[i + 1] * level[i] for i in range(0, len(level), 2)]
        return int(parts[0])
