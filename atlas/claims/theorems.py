"""Checks of what the paper proves, and of the recurrence that the atlas computes with."""

from collections import Counter
from itertools import count, zip_longest

from atlas.claims.case import Case, Outcome, verdict
from atlas.grids.rule import four_tile_points
from atlas.polynomials import cyclotomic
from atlas.polynomials.arithmetic import Polynomial
from atlas.polynomials.counts import r_polynomial
from atlas.polynomials.recurrence import odd_part
from atlas.squares.covering import SquareCovering
from atlas.squares.generation import gen_vh, words
from atlas.squares.partition import domino_count, max_k

# A subset costs one branching and at most one jump on average, and the last few small cases
# add a little; there are two subsets in a covering.
_STEP_BOUND = 10


def first_difference(found: Polynomial, expected: Polynomial, name: str) -> str | None:
    for power, (a, b) in enumerate(zip_longest(found, expected, fillvalue=0)):
        if a != b:
            return f"coefficient {power} of {name} is {a}, not {b}"
    return None


def lemma1(case: Case) -> Outcome:
    n = case.n
    grids = {SquareCovering(n, word).grid for word in words(n)}
    sound = [g for g in grids if g.count("o") == n and not four_tile_points(tuple(g.split()))]
    tally = Counter(grid.count("<" if n % 2 else "^") for grid in sound)
    counts = [tally[k] for k in range(domino_count(n) + 1)]
    method = "distinct tatami grids drawn and their dominoes counted"
    return verdict(method, first_difference(case.vh, counts, f"VH_{n}"), coverings=len(sound))


def theorem1(case: Case) -> Outcome:
    from atlas.polynomials import formula

    fault = first_difference(case.vh, formula.vh_by_formula(case.n), f"VH_{case.n}")
    method = "the paper's formula expanded in FLINT"
    return verdict(method, fault, degree=len(case.vh) - 1, total=str(sum(case.vh)))


def corollary1(case: Case) -> Outcome:
    n = case.n
    grids = {SquareCovering(n, word, turns).grid for word in words(n) for turns in range(4)}
    tally = Counter(grid.count("^") for grid in grids)
    counts = [tally[vertical] for vertical in range(domino_count(n) + 1)]
    fault = first_difference(r_polynomial(n, case.vh), counts, f"R_{n}(x,1)")
    return verdict("all four rotations drawn and counted", fault, coverings=len(grids))


def theorem2(case: Case) -> Outcome:
    counts, worst = [], 0.0
    for k in range(max_k(case.n) + 1):
        steps = count()
        counts.append(sum(1 for _ in gen_vh(case.n, k, steps.__next__)))
        worst = max(worst, next(steps) / counts[-1])
    fault = first_difference(case.vh, counts, f"VH_{case.n}")
    if worst > _STEP_BOUND:
        fault = f"genVH takes {worst:.2f} steps a covering"
    method = "steps of genVH counted for every k"
    return verdict(method, fault, coverings=sum(counts), steps=f"{worst:.2f}")


def theorem3(case: Case) -> Outcome:
    from atlas.polynomials import formula

    d = formula.d_by_formula(case.n)
    factored = formula.cyclotomic_product(cyclotomic.cyclotomic_exponents(case.n))
    fault = first_difference(formula.product(case.p, d), case.vh, "P_n D_n") or first_difference(
        factored, d, "the cyclotomic product"
    )
    method = "P_n D_n and the cyclotomic factors multiplied out in FLINT"
    return verdict(method, fault, d_degree=len(d) - 1, p_degree=len(case.p) - 1)


def theorem4(case: Case) -> Outcome:
    degree = next(power for power in reversed(range(len(case.p))) if case.p[power])
    expected = sum(map(odd_part, range(1, case.n - 1)))
    fault = None if degree == expected else f"the degree is {degree}, not {expected}"
    return verdict("exact comparison", fault, degree=degree, expected=expected)


def theorem5(case: Case) -> Outcome:
    total, ones = sum(case.p), (case.n - 2).bit_count()
    expected = (case.n << ones) // 2
    fault = None if total == expected else f"P_n(1) is {total}, not {expected}"
    return verdict("exact comparison", fault, total=total, ones=ones)


def recurrence(case: Case) -> Outcome:
    from atlas.polynomials import formula

    vh = formula.vh_by_formula(case.n)
    restored = formula.product(case.p, formula.d_by_formula(case.n))
    fault = first_difference(case.vh, vh, "VH_n") or first_difference(restored, vh, "P_n D_n")
    method = "both recurrences compared with the paper's formula in FLINT"
    return verdict(method, fault, terms=len(vh) + len(case.p))
