"""Numbering coverings without listing them."""

from collections.abc import Iterator
from functools import lru_cache
from itertools import chain, repeat
from operator import add

from atlas.errors import InputError
from atlas.squares.generation import word_of
from atlas.squares.partition import Part, empty_part, led_part, max_k, part_of, parts
from atlas.squares.subsets import triangle
from atlas.squares.words import flipped_diagonals
from atlas.support.progress import tracked

MAX_TABLE_ENTRIES = 12_000_000  # About 1 GB.
MAX_N_FOR_EVERY_K = 500


class SubsetCounts:
    """The paper's S(a, total), wherever the total is within `width` of either end of its range."""

    def __init__(self, largest: int, width: int) -> None:
        self.rows = [[1]]
        whole = [1]
        sizes = range(1, min(largest, width) + 1)
        for a in tracked(sizes, "Counting subsets", len(sizes)):
            padded = whole + [0] * min(a, width + 1 - len(whole))
            whole = list(map(add, padded, chain(repeat(0, a), whole)))
            self.rows.append(whole[: max(triangle(a) // 2, a) + 1])

    def __call__(self, a: int, total: int) -> int:
        total = min(total, triangle(a) - total)  # Complements pair the two halves of a row.
        return self.rows[min(a, total)][total] if total >= 0 else 0

    def rank(self, a: int, subset: set[int]) -> int:
        rank, total = 0, sum(subset)
        for member in range(a, 0, -1):
            if member in subset:
                total -= member
            else:
                rank += self(member - 1, total - member)
        return rank

    def unrank(self, a: int, total: int, rank: int) -> list[int]:
        subset = []
        for member in range(a, 0, -1):
            with_member = self(member - 1, total - member)
            if rank < with_member:
                subset.append(member)
                total -= member
            else:
                rank -= with_member
        return subset


class Ranking:
    """The positions of words in the output of genVH(n, k), for 0 ≤ k ≤ max_k(n)."""

    def __init__(self, n: int, k: int) -> None:
        require_rankable(n, k)
        self.n, self.k = n, k
        self.counts = SubsetCounts(n - 2, _width(n, k))
        classes = list(parts(n, k))
        self.sizes = {
            part: sum(size for _, size in self._blocks(part))
            for part in tracked(classes, "Counting classes", len(classes))
        }

    def rank(self, word: str) -> int:
        flipped = flipped_diagonals(self.n, word)
        part = part_of(self.n, flipped)
        along = {d.length for d in flipped if d.axis == part.axis and d != part.leader}
        across = {d.length for d in flipped if d.axis != part.axis}
        sizes = list(self.sizes.values())
        sum_along = sum(along)
        return (
            sum(sizes[: list(self.sizes).index(part)])
            + sum(size for total, size in self._blocks(part) if total < sum_along)
            + self.counts.rank(part.along, along) * self.counts(part.across, sum(across))
            + self.counts.rank(part.across, across)
        )

    def unrank(self, rank: int) -> str:
        for part, part_size in self.sizes.items():
            if rank >= part_size:
                rank -= part_size
                continue
            for sum_along, size in self._blocks(part):
                if rank < size:
                    sum_across = self.k - part.min_k - sum_along
                    outer, inner = divmod(rank, self.counts(part.across, sum_across))
                    along = self.counts.unrank(part.along, sum_along, outer)
                    return word_of(part, along, self.counts.unrank(part.across, sum_across, inner))
                rank -= size
        raise IndexError("rank out of range")

    def _blocks(self, part: Part) -> Iterator[tuple[int, int]]:
        rest = self.k - part.min_k
        for total in part.sums_along(self.k):
            yield total, self.counts(part.along, total) * self.counts(part.across, rest - total)


@lru_cache(maxsize=2)
def ranking(n: int, k: int) -> Ranking:
    return Ranking(n, k)


def require_rankable(n: int, k: int) -> None:
    width = _width(n, k)
    entries = sum(min(triangle(a) // 2, width) + 1 for a in range(min(n - 2, width) + 1))
    if entries > MAX_TABLE_ENTRIES:
        raise InputError(
            f"Numbering the coverings for n = {n:,} and k = {k:,} needs a table of {entries:,} "
            f"integers, and the limit is {MAX_TABLE_ENTRIES:,}. Every k works for n up to "
            f"{MAX_N_FOR_EVERY_K}, and k up to 3,000 works for every n."
        )


def _width(n: int, k: int) -> int:
    return min(k, max_k(n) - k)


def unrank_by_class(n: int, rank: int) -> str:
    """A second numbering of all of T_n that needs no table: a class, then a bit for each flip."""
    led_classes = 2 * ((n - 1) // 2)
    position, bits = divmod(rank, 1 << max(n - 3, 0))
    if position < led_classes:
        part = led_part(n, position % 2, n - 2 - position // 2)
    else:
        part, bits = empty_part(n), rank - (led_classes << max(n - 3, 0))
    chosen = [place for place, bit in enumerate(reversed(f"{bits:b}"), 1) if bit == "1"]
    along = [place for place in chosen if place <= part.along]
    return word_of(part, along, [place - part.along for place in chosen[len(along) :]])
