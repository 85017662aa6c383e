"""S_n, VH_n and P_n for successive n. The claim `recurrence` proves the two recurrences.

Throughout, C_N = VH_2 + … + VH_(N+2).
"""

from collections import deque
from collections.abc import Iterator
from itertools import count, islice

from atlas.polynomials.arithmetic import (
    Polynomial,
    over_one_minus,
    plus,
    times_one_minus,
    times_one_plus,
)
from atlas.support.progress import tracked


def odd_part(m: int) -> int:
    """Od(m), the largest odd divisor."""
    return m // (m & -m)


def s_polynomial(n: int, terms: int | None = None) -> Polynomial:
    """S_n = (1 + z)(1 + z²) … (1 + z^n), or its first `terms` coefficients."""
    s = [1]
    powers = range(1, (n if terms is None else min(n, terms)) + 1)
    for power in tracked(powers, "Computing S", len(powers)):
        s = times_one_plus(s, power, terms)
    return s


def vh_sequence(terms: int | None = None) -> Iterator[Polynomial]:
    """VH_2, VH_3, …, or the first `terms` coefficients of each.

    VH_n = VH_(n−1) + z^(n−2) · (2 S_(n−3) + C_(n−4)).
    """
    vh, twice_s = [1], [2]
    c: Polynomial = []
    yield vh
    for power in count(1):
        vh, c = plus(vh, plus(twice_s, c), power), plus(c, vh)
        if terms is not None:
            del vh[terms:]
        yield vh
        twice_s = times_one_plus(twice_s, power, terms)


def p_sequence() -> Iterator[Polynomial]:
    """P_2, P_3, …, without forming VH_n or D_n.

    With N = n − 2, P_n = (1 − z^Od(N)) P_(n−1) + z^N · (2 S_(n−3) + C_(n−3)) / D_n.
    """
    p, twice_s, c = [1], [2], [1]  # The last two are kept divided by D_n.
    yield p
    for power in count(1):
        odd = odd_part(power)
        if odd != power:  # D_n / D_(n−1) = (1 − z^N) / (1 − z^Od(N)).
            twice_s = over_one_minus(times_one_minus(twice_s, odd), power)
            c = over_one_minus(times_one_minus(c, odd), power)
        p = plus(times_one_minus(p, odd), plus(twice_s, c), power)
        yield p
        twice_s, c = times_one_plus(twice_s, power), plus(c, p)


def vh_polynomial(n: int, terms: int | None = None) -> Polynomial:
    return _reach(vh_sequence(terms), n, "VH")


def p_polynomial(n: int) -> Polynomial:
    return _reach(p_sequence(), n, "P")


def _reach(sequence: Iterator[Polynomial], n: int, name: str) -> Polynomial:
    return deque(tracked(islice(sequence, n - 1), f"Computing {name}", n - 1), maxlen=1)[0]
