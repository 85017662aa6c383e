"""Roots as they are stored: whole multiples of 1e−10, with conjugates left out."""

import json
from itertools import product
from operator import countOf, itemgetter

Root = tuple[int, int]

DECIMALS = 10
SCALE: int = 10**DECIMALS
_DECIMAL = f"%.{DECIMALS}f"


def with_conjugates(upper: list[Root]) -> list[Root]:
    return [(x, signed) for x, y in upper for signed in ((y, -y) if y else (0,))]


def root_count(upper: list[Root]) -> int:
    return 2 * len(upper) - countOf(map(itemgetter(1), upper), 0)


def match(ours: list[Root], theirs: list[Root]) -> bool:
    """Whether two certified lists hold the same roots, but for rounding."""
    others, nudges = set(theirs), list(product(range(-2, 3), repeat=2))
    return len(ours) == len(theirs) and all(
        (x, y) in others or any((x + dx, y + dy) in others for dx, dy in nudges) for x, y in ours
    )


def pack(roots: list[Root]) -> str:
    return " ".join(f"{x} {y}" for x, y in roots)


def unpack(text: str) -> list[Root]:
    numbers = json.loads(f"[{text.replace(' ', ',')}]")  # Twice as fast as `int` for each.
    return list(zip(numbers[0::2], numbers[1::2], strict=True))


def root_lines(upper: list[Root]) -> str:
    """The lines `real imaginary` of the data files. Doubles hold ten decimals with room over."""
    lines = []
    for x, y in upper:
        real, imaginary = _DECIMAL % (x / SCALE), _DECIMAL % (y / SCALE)
        lines.append(f"{real} {imaginary}\n{real} -{imaginary}\n" if y else f"{real} {imaginary}\n")
    return "".join(lines)
