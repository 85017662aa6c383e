"""What is read off VH_n: single coefficients, R_n and the balanced counts."""

from math import isqrt

from atlas.errors import InputError
from atlas.polynomials.arithmetic import Polynomial, coefficient
from atlas.polynomials.recurrence import s_polynomial, vh_polynomial
from atlas.squares.partition import domino_count, max_k

MAX_COUNTING_WORK = 260_000_000  # n·k: enough for the balanced count at n = 1,000.


def r_coefficient(n: int, vh: Polynomial, vertical: int) -> int:
    """The coverings in all four rotations that have this many vertical dominoes."""
    return 2 * (coefficient(vh, vertical) + coefficient(vh, domino_count(n) - vertical))


def r_polynomial(n: int, vh: Polynomial) -> Polynomial:
    """R_n(x, 1), which determines R_n(x, y) because that is homogeneous."""
    padded = vh + [0] * (domino_count(n) + 1 - len(vh))
    return [2 * (one + other) for one, other in zip(padded, reversed(padded), strict=True)]


def balanced_k(n: int) -> int | None:
    """The k of a balanced covering, or None if the number of dominoes is odd."""
    return None if domino_count(n) % 2 else domino_count(n) // 2


def balanced_in(n: int, vh: Polynomial) -> int:
    k = balanced_k(n)
    return 0 if k is None else coefficient(vh, k)


def count_with_k(n: int, k: int) -> int:
    """The coefficient of z^k in VH_n, with no more work than that one needs."""
    from_top = max_k(n) - k
    if k < 0 or from_top < 0:
        return 0
    if from_top < n - 3:  # Claim 1(b).
        _require_countable(n, k, from_top * from_top)
        return 2 * s_polynomial(from_top, from_top + 1)[from_top]
    settled_at = min(n, k + 2)  # Claim 1(a).
    _require_countable(n, k, settled_at * min(k, max_k(settled_at) // 2))
    return vh_polynomial(settled_at, k + 1)[k]


def _require_countable(n: int, k: int, work: int) -> None:
    if work > MAX_COUNTING_WORK:
        raise InputError(
            f"Counting the coverings for n = {n:,} and k = {k:,} is past the limit. Every k works "
            f"for n up to 1,000, and k up to {isqrt(MAX_COUNTING_WORK) // 1000 * 1000:,} works "
            "for every n."
        )
