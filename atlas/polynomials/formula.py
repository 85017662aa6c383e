"""The paper's formula in FLINT: slow, and independent of the recurrences that it checks."""

from flint import fmpz_poly

from atlas.polynomials.arithmetic import Polynomial


def vh_by_formula(n: int) -> Polynomial:
    s = _s_up_to(n)
    vh = s[(n - 2) // 2] ** 2
    for i in range(1, (n - 1) // 2 + 1):
        vh += 2 * (s[n - i - 2] * s[i - 1]).left_shift(n - i - 1)
    return _as_list(vh)


def d_by_formula(n: int) -> Polynomial:
    s = _s_up_to(n // 2)
    d = fmpz_poly([1])
    for j in range(1, n.bit_length() + 1):
        d *= s[(n - 2) // 2**j]
    return _as_list(d)


def cyclotomic_product(exponents: dict[int, int]) -> Polynomial:
    total = fmpz_poly([1])
    for m, exponent in exponents.items():
        total *= fmpz_poly.cyclotomic(m) ** exponent
    return _as_list(total)


def product(a: Polynomial, b: Polynomial) -> Polynomial:
    return _as_list(fmpz_poly(a) * fmpz_poly(b))


def _s_up_to(n: int) -> list[fmpz_poly]:
    s = [fmpz_poly([1])]
    for i in range(1, n + 1):
        s.append(s[-1] + s[-1].left_shift(i))
    return s


def _as_list(polynomial: fmpz_poly) -> Polynomial:
    return [int(value) for value in polynomial.coeffs()]
