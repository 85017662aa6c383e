"""Polynomials written out, term by term, in TeX or as computer algebra systems read them."""

from collections.abc import Iterable, Iterator

Term = tuple[int, tuple[int, ...]]  # A coefficient, and the exponent of each variable.

_TERMS_IN_A_BRACKET = 200  # Python and PARI/GP cannot parse many thousands of terms in one sum.


def term(value: int, power: int, degree: int, variables: str) -> Term:
    """A second variable, if there is one, makes the polynomial homogeneous."""
    return value, (power, degree - power)[: len(variables)]


def terms_of(coefficients: list[int], variables: str) -> list[Term]:
    """The non-zero terms, rising."""
    degree = len(coefficients) - 1
    return [term(value, k, degree, variables) for k, value in enumerate(coefficients) if value]


def tex_terms(terms: Iterable[Term], variables: str) -> Iterator[str]:
    return _signed_terms(terms, variables, power="{}^{{{}}}", times=" ")


def as_tex(terms: list[Term], variables: str) -> str:
    return " ".join(tex_terms(terms, variables)).removeprefix("+ ")


def as_sympy(terms: list[Term], variables: str) -> str:
    return as_plain(terms, variables).replace("^", "**")


def as_plain(terms: list[Term], variables: str) -> str:
    """With `*` and `^`, for PARI/GP, Maple, Mathematica and Sage."""
    signed = list(_signed_terms(terms, variables, power="{}^{}", times="*"))
    sums = [
        " ".join(signed[start : start + _TERMS_IN_A_BRACKET]).removeprefix("+ ")
        for start in range(0, len(signed), _TERMS_IN_A_BRACKET)
    ]
    return sums[0] if len(sums) == 1 else " + ".join(f"({part})" for part in sums)


def _signed_terms(terms: Iterable[Term], variables: str, power: str, times: str) -> Iterator[str]:
    for value, exponents in terms:
        factors = [
            variable if exponent == 1 else power.format(variable, exponent)
            for variable, exponent in zip(variables, exponents, strict=True)
            if exponent
        ]
        if abs(value) != 1 or not factors:
            factors.insert(0, str(abs(value)))
        yield f"{'+' if value > 0 else '-'} {times.join(factors)}"


WRITERS = {"plain": as_plain, "sympy": as_sympy, "latex": as_tex}
