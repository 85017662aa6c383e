"""The numbers that show the paper's misprints to be misprints."""

from itertools import islice
from math import comb

from atlas.coverings.diagonals import side_of
from atlas.polynomials.arithmetic import at_minus_one, coefficient
from atlas.polynomials.counts import r_polynomial
from atlas.polynomials.recurrence import odd_part, p_sequence, vh_polynomial

_SEARCHED_TO = 24


def _small_p() -> dict[int, list[int]]:
    return dict(enumerate(islice(p_sequence(), _SEARCHED_TO - 1), 2))


def printed_2a_counterexample() -> str | None:
    """The first failure of Conjecture 2(a) with j = 2^k allowed, beyond the constant P_2."""
    p = _small_p()
    for n in range(4, _SEARCHED_TO - 1, 2):
        for i in range(n - 1):
            ours, later = coefficient(p[n], i), coefficient(p[n + 2], i)
            if ours != later:
                return (
                    f"With k = 1, n = {n} and j = 2, coefficient {i} is {ours} for n = {n} "
                    f"but {later} for n + j = {n + 2}"
                )
    return None


PRINTED_COUNTEREXAMPLES = {"2a": printed_2a_counterexample}


def errata_values() -> dict[str, object]:
    p = _small_p()
    degree_199 = sum(map(odd_part, range(1, 198)))
    return {
        "counterexample-2a": printed_2a_counterexample(),
        "vh-constant": vh_polynomial(10)[0],
        "vh-leading": vh_polynomial(10)[-1],
        "degree-199": degree_199,
        "terms-199": degree_199 + 1,
        "p21-at-minus-one": at_minus_one(p[21]),
        "p21-absolute": sum(map(abs, p[21])),
        "equal-at": [n for n in p if at_minus_one(p[n]) == sum(map(abs, p[n]))],
        "searched-to": _SEARCHED_TO,
        "r4-degree": len(r_polynomial(4, vh_polynomial(4))) - 1,
        "even-values": [at_minus_one(p[2 * k + 2]) for k in range(1, 6)],
        "central-binomials": [comb(2 * k, k) for k in range(1, 6)],
        "printed-binomials": [comb(2 * k, 2) for k in range(1, 6)],
        "top-indices": [i for i in range(1, 16) if side_of(17, i) == "t"],
    }
