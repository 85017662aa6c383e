"""The numbers that show the paper's misprints to be misprints."""

from itertools import islice
from math import comb

from atlas.polynomials.arithmetic import at_minus_one
from atlas.polynomials.counts import r_polynomial
from atlas.polynomials.recurrence import odd_part, p_sequence, vh_polynomial
from atlas.squares.diagonals import side_of

_SEARCHED_TO = 24


def _small_p() -> dict[int, list[int]]:
    return dict(enumerate(islice(p_sequence(), _SEARCHED_TO - 1), 2))


def printed_2a_counterexamples() -> str | None:
    """Failures of 2(a) at j = 2^k. As k = 1 leaves no remainder 2, k = 2 is tried too."""
    p = _small_p()
    found: list[str] = []
    for k in (1, 2):
        j = 2**k
        failures = (
            f"for k = {k}, n = {n} and j = {j}, the coefficient of {'z' if i == 1 else f'z^{i}'} "
            f"is {p[n][i]} at n = {n} but {p[n + j][i]} at n + j = {n + j}"
            for n in range(2 + j, _SEARCHED_TO - j, j)
            for i in range(2 * (n - 2) // j + 1)
            if p[n][i] != p[n + j][i]
        )
        found += islice(failures, 1)
    return "; ".join(found) or None


PRINTED_COUNTEREXAMPLES = {"2a": printed_2a_counterexamples}


def errata_values() -> dict[str, object]:
    p = _small_p()
    degree_199 = sum(map(odd_part, range(1, 198)))
    return {
        "counterexample-2a": printed_2a_counterexamples(),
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
