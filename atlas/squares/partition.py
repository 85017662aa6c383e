"""The partition of T_n into the classes T_n(a) and T_n(∅), and the sizes that follow from it."""

from collections.abc import Iterator
from functools import lru_cache
from operator import attrgetter
from typing import NamedTuple

from atlas.squares.diagonals import FALLING, RISING, Diagonal, diagonal_on
from atlas.squares.subsets import triangle

_LENGTH = attrgetter("length")


class Part(NamedTuple):
    """A class: its `leader` is flipped, and two families of diagonals flip independently.

    The families have the lengths 1 … `along` on `axis`, and 1 … `across` on the other axis.
    T_n(∅) has no leader.
    """

    n: int
    leader: Diagonal | None
    axis: int
    along: int
    across: int

    @property
    def name(self) -> str:
        return self.leader.name if self.leader else "empty"

    @property
    def size(self) -> int:
        return 1 << (self.along + self.across)

    @property
    def min_k(self) -> int:
        return self.leader.length if self.leader else 0

    @property
    def max_k(self) -> int:
        return self.min_k + triangle(self.along) + triangle(self.across)

    def sums_along(self, k: int) -> range:
        """The totals of the first family that the second can complete to k."""
        rest = k - self.min_k
        return range(max(0, rest - triangle(self.across)), min(rest, triangle(self.along)) + 1)


@lru_cache(maxsize=1024)
def led_part(n: int, axis: int, length: int) -> Part:
    return Part(n, diagonal_on(n, axis, length), axis, length - 1, n - 2 - length)


def empty_part(n: int) -> Part:
    return Part(n, None, RISING, (n - 2) // 2, (n - 2) // 2)


def part_of(n: int, flipped: tuple[Diagonal, ...]) -> Part:
    longest = max(flipped, key=_LENGTH, default=None)
    if longest is None or not longest.is_long:
        return empty_part(n)
    return led_part(n, longest.axis, longest.length)


def parts(n: int, k: int | None = None) -> Iterator[Part]:
    """The classes, longest leader first and T_n(∅) last; with k, only those that reach it."""
    longest = n - 2 if k is None else min(n - 2, k)
    for length in range(longest, (n - 2) // 2, -1):
        if k is not None and led_part(n, RISING, length).max_k < k:
            break  # Shorter leaders reach less far still.
        yield led_part(n, RISING, length)
        yield led_part(n, FALLING, length)
    if k is None or 0 <= k <= empty_part(n).max_k:
        yield empty_part(n)


def covering_count(n: int) -> int:
    """|T_n| = n·2^(n−3)."""
    return (n << n) // 8


def domino_count(n: int) -> int:
    return triangle(n - 1)


def max_k(n: int) -> int:
    return triangle(n - 2)


def k_orientation(n: int) -> str:
    """Which dominoes k counts."""
    return "horizontal" if n % 2 else "vertical"
