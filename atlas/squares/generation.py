"""genVH: the coverings with a given k, in constant amortized time (the paper's section 5)."""

from collections.abc import Iterable, Iterator
from functools import lru_cache

from atlas.squares.diagonals import FALLING, RISING, STAYED, diagonal_on
from atlas.squares.partition import Part, max_k, parts
from atlas.squares.subsets import Runs, Tally, members, subsets_with_sum


def gen_vh(n: int, k: int, tally: Tally | None = None) -> Iterator[tuple[Part, Runs, Runs]]:
    """Each covering as its class and the lengths flipped in the class's two families."""
    for part in parts(n, k):
        for sum_along in part.sums_along(k):
            sum_across = k - part.min_k - sum_along
            for along in subsets_with_sum(part.along, sum_along, tally):
                for across in subsets_with_sum(part.across, sum_across, tally):
                    yield part, along, across


def words(n: int, k: int | None = None) -> Iterator[str]:
    """The words in the atlas's one order: by k, and then as genVH finds them."""
    for each_k in range(max_k(n) + 1) if k is None else (k,):
        for part, along, across in gen_vh(n, each_k):
            yield word_of(part, members(along), members(across))


def word_of(part: Part, along: Iterable[int], across: Iterable[int]) -> str:
    letters = [STAYED] * (part.n - 2)
    if part.leader:
        letters[part.leader.index - 1] = part.leader.direction
    slots = _slots(part.n)
    for axis, lengths in ((part.axis, along), (1 - part.axis, across)):
        for length in lengths:
            position, letter = slots[axis][length]
            letters[position] = letter
    return "".join(letters)


@lru_cache(maxsize=4)
def _slots(n: int) -> list[dict[int, tuple[int, str]]]:
    """For each axis and length, where in the word that diagonal writes which letter."""
    on_axes = (
        [diagonal_on(n, axis, length) for length in range(1, n - 1)] for axis in (RISING, FALLING)
    )
    return [{d.length: (d.index - 1, d.direction) for d in on_axis} for on_axis in on_axes]
