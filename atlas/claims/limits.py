"""Checks of the theorems on large n. Each tests what it can of one n, and measures the rest."""

import cmath
import math
from fractions import Fraction
from itertools import accumulate

from atlas.claims.case import Case, Outcome, verdict
from atlas.polynomials.root_values import SCALE, with_conjugates

# The theorems leave their constants open. These are observed, so the checks ask a little more.
ALPHA_CONSTANT = 2
SECTOR_CONSTANT = 2
OUTER_BOUND = 64


def alpha_asymptote(n: float) -> float:
    """The two terms of −ln(−α_n)."""
    return math.pi / math.sqrt(24 * (n - 2)) + math.log(2) / (2 * (n - 2))


def alpha(case: Case) -> Outcome:
    if case.n % 2 == 0:
        return verdict("nothing is claimed for even n", None)
    from atlas.polynomials.real_roots import Signs

    method = "bisection in ball arithmetic"
    bracket = Signs(case.p).bracket(Fraction(-1), Fraction(-1, 2))
    if bracket is None:
        return verdict(method, f"P_{case.n} does not rise through 0 in (-1, -1/2]")
    root, asymptote = float(bracket[1]), alpha_asymptote(case.n)
    error = (-math.log(-root) - asymptote) * (case.n - 2) ** 1.5
    return verdict(
        method,
        f"the error is {error:.3f} times N^(-3/2)" if abs(error) > ALPHA_CONSTANT else None,
        alpha=f"{root:.12f}",
        asymptote=f"{-math.exp(-asymptote):.6f}",
        error=f"{error:.3f}",
    )


def circle(case: Case) -> Outcome:
    if case.n < 6:
        return verdict("nothing is claimed for n < 6", None)
    from atlas.polynomials.complex_roots import certified_roots

    roots = [complex(x, y) / SCALE for x, y in with_conjugates(certified_roots(case.n, case.p))]
    inner, outer = min(map(abs, roots)), max(map(abs, roots))
    power, unevenness = (outer + 1e-9) ** (case.n - 3), sector_discrepancy(roots)
    fault = None
    if power >= OUTER_BOUND:
        fault = f"a root of P_{case.n} has modulus {outer:.6f}"
    elif unevenness > SECTOR_CONSTANT / math.sqrt(case.n):
        fault = f"a sector's share of the roots of P_{case.n} is off by {unevenness:.4f}"
    return verdict(
        "every root certified to 1e-9 in ball arithmetic",
        fault,
        inner=f"{inner:.5f}",
        outer=f"{outer:.5f}",
        power=f"{power:.3f}",
        unevenness=f"{unevenness:.4f}",
    )


def sector_discrepancy(roots: list[complex]) -> float:
    """The largest difference between a sector's share of the roots and its share of a turn."""
    turns = sorted(cmath.phase(root) / math.tau for root in roots)
    leads = [index / len(turns) - turn for index, turn in enumerate(turns)]
    return 1 / len(turns) + max(leads) - min(leads)


def limit_law(x: float) -> float:
    """The limit of Pr(k ≤ x n²)."""
    return math.sqrt(min(max(8 * x - 1, 0), 1))


def distribution(case: Case) -> Outcome:
    n, total = case.n, sum(case.vh)
    mean = Fraction(sum(k * count for k, count in enumerate(case.vh)), total)
    variance = Fraction(sum(k * k * count for k, count in enumerate(case.vh)), total) - mean**2
    quartic = n**4 + 33 * n**3 - 88 * n**2 + 300 * n - 360
    fault = None
    if mean != (expected := Fraction((n - 1) * (n - 2) * (n + 3), 6 * n)):
        fault = f"the mean is {mean}, not {expected}"
    elif variance != (expected := Fraction((n - 1) * (n - 2) * quartic, 720 * n * n)):
        fault = f"the variance is {variance}, not {expected}"
    # The share stays level from k to k + 1 while the limit rises, so one end is the farthest.
    distance = max(
        abs(below / total - limit_law(end / n**2))
        for k, below in enumerate(accumulate(case.vh))
        for end in (k, k + 1)
    )
    method = "exact sums over the coefficients"
    return verdict(
        method, fault, mean=str(mean), variance=str(variance), distance=f"{distance:.4f}"
    )
