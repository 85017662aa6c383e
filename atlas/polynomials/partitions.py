"""Partitions into distinct parts, by Euler's pentagonal theorem: the limits of VH_n's two ends."""

from functools import lru_cache
from math import isqrt

from atlas.polynomials.arithmetic import Polynomial


def distinct_parts(terms: int, colours: int) -> Polynomial:
    """The series of the product of (1 + z^m)^colours over m ≥ 1."""
    return _distinct_parts(1 << terms.bit_length(), colours)[:terms]


@lru_cache(maxsize=32)
def _distinct_parts(terms: int, colours: int) -> Polynomial:
    """Each colour multiplies by E(z²) / E(z), where E(z) is the product of (1 − z^m)."""
    if not colours:
        return [1] + [0] * (terms - 1)
    fewer, euler = _distinct_parts(terms, colours - 1), _euler_terms(terms)
    series: Polynomial = []
    for power in range(terms):
        value = fewer[power]
        for step, sign in euler:
            if step > power:
                break
            doubled = fewer[power - 2 * step] if 2 * step <= power else 0
            value += sign * (doubled - series[power - step])
        series.append(value)
    return series


def _euler_terms(below: int) -> list[tuple[int, int]]:
    """The rising powers and the signs in E(z) − 1, at least as far as this power."""
    indices = range(1, isqrt(below) + 2)
    return [(j * (3 * j + side) // 2, (-1) ** j) for j in indices for side in (-1, 1)]
