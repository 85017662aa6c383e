"""Partitions into distinct parts, by Euler's pentagonal theorem: the limits of VH_n's two ends."""

from functools import lru_cache
from math import isqrt
from operator import itemgetter

from atlas.polynomials.arithmetic import Polynomial


def distinct_parts(terms: int, colours: int) -> Polynomial:
    """The series of the product of (1 + z^m)^colours over m ≥ 1."""
    return _distinct_parts(1 << terms.bit_length(), colours)[:terms]


@lru_cache(maxsize=32)
def _distinct_parts(terms: int, colours: int) -> Polynomial:
    """Each colour multiplies by E(z²) / E(z), where E(z) is the product of (1 − z^m)."""
    if not colours:
        return [1] + [0] * (terms - 1)
    # The pentagonal numbers, by the sign that their powers have in E(z).
    steps = [
        [j * (3 * j + side) // 2 for j in range(first, isqrt(terms) + 3, 2) for side in (-1, 1)]
        for first in (2, 1)
    ]
    zeros = 2 * max(map(max, steps))  # They stand for the negative powers.
    given, series = [0] * zeros, [0] * zeros
    given_plus, given_minus = (itemgetter(*(-2 * step for step in each)) for each in steps)
    series_plus, series_minus = (itemgetter(*(-step for step in each)) for each in steps)
    for value in _distinct_parts(terms, colours - 1):
        product = value + sum(given_plus(given)) - sum(given_minus(given))
        series.append(product - sum(series_plus(series)) + sum(series_minus(series)))
        given.append(value)
    return series[zeros:]
