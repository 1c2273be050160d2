"""A tree's number: its digits are the Prüfer codes of all separators, one after the other."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import accumulate, chain, pairwise

from atomviz.core.numbers import MixedRadix
from atomviz.core.separator import Link, Separator


class Numbering:
    """Separators go by their positions. Beyond the arithmetic, only those named cost any time."""

    def __init__(self, separators: Sequence[Separator]) -> None:
        bases = [separator.bases() for separator in separators]
        self._separators = separators
        self._spans = [slice(*ends) for ends in pairwise(accumulate(map(len, bases), initial=0))]
        self._radix = MixedRadix(list(chain.from_iterable(bases)))

    def links(self, number: int, separators: Iterable[int]) -> list[Link]:
        digits = self._radix.digits(number)
        choices = (self._separators[s].decode(digits[self._spans[s]]) for s in separators)
        return sorted(chain.from_iterable(choices))

    def changed(self, number: int, choices: Mapping[int, Iterable[Link]]) -> int:
        """The tree that differs from this one in having these edges for these separators."""
        digits = self._radix.digits(number)
        for s, links in choices.items():
            digits[self._spans[s]] = self._separators[s].encode(links)
        return self._radix.number(digits)
