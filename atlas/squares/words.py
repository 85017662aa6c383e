"""The ternary string as a word: letter i says what monomino i did."""

from functools import lru_cache

from atlas.errors import InputError, require_range
from atlas.squares.diagonals import (
    DIRECTION_NAMES,
    STAYED,
    Diagonal,
    conflict_type,
    diagonal,
    directions,
    longest_on_each_axis,
)
from atlas.support.text import counted


def flipped_diagonals(n: int, word: str) -> tuple[Diagonal, ...]:
    return tuple(
        [diagonal(n, index, letter) for index, letter in enumerate(word, 1) if letter != STAYED]
    )


def free_diagonals(n: int, word: str, flipped: tuple[Diagonal, ...]) -> list[Diagonal]:
    """The diagonals that can be flipped, or flipped back, in the order of their monominoes."""
    unblocked = _unblocked(n, *longest_on_each_axis(flipped))
    return [each for each in unblocked if word[each.index - 1] in (STAYED, each.direction)]


@lru_cache(maxsize=256)
def _unblocked(n: int, *longest: Diagonal | None) -> list[Diagonal]:
    return [
        candidate
        for index in range(1, n - 1)
        for candidate in (diagonal(n, index, direction) for direction in directions(n))
        if not any(other and conflict_type(candidate, other) for other in longest)
    ]


def toggled(word: str, flip: Diagonal) -> str:
    letter = flip.direction if word[flip.index - 1] == STAYED else STAYED
    return word[: flip.index - 1] + letter + word[flip.index :]


def check_word(n: int, word: str) -> None:
    """Raise InputError, with the reason, unless the word describes a covering in T_n."""
    require_range("n", n, 2)
    if not isinstance(word, str):
        raise InputError(f"A word is text such as 'd0u0', not {word!r}.")
    if len(word) != n - 2:
        raise InputError(
            f"For n = {n} the word has {counted(n - 2, 'letter')}, but this one has {len(word)}."
        )
    plus, minus = directions(n)
    for position, letter in enumerate(word, 1):
        if letter not in (STAYED, plus, minus):
            parity, other = ("odd", "even") if n % 2 else ("even", "odd")
            cause = f", which belongs to {other} n" if letter in DIRECTION_NAMES else ""
            raise InputError(
                f"Letter {position} is {letter!r}{cause}; "
                f"for {parity} n the letters are 0, {plus} and {minus}."
            )
    rising, falling = longest_on_each_axis(flipped_diagonals(n, word))
    if rising and falling and conflict_type(rising, falling):
        first, second = sorted((rising, falling), key=lambda found: found.index)
        raise InputError(
            f"The diagonals {_describe(first)} and {_describe(second)} cross, "
            f"a Type {conflict_type(first, second)} conflict."
        )


def _describe(flipped: Diagonal) -> str:
    return f"{flipped.name} (monomino {flipped.index} {DIRECTION_NAMES[flipped.direction]})"


def word_from_ternary(values: list[int]) -> str:
    plus, minus = directions(len(values))
    letters = {0: STAYED, 1: plus, -1: minus}
    return "".join(letters[value] for value in values)


def ternary_from_word(word: str) -> tuple[int, ...]:
    return tuple([_VALUES[letter] for letter in word])


_VALUES = {STAYED: 0, "u": 1, "r": 1, "d": -1, "l": -1}
