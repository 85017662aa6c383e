"""Each identity and inequality in content/proofs, from the definitions and in the proofs' order."""

from functools import cache
from math import comb, factorial, prod

import pytest
from flint import fmpq_series, fmpz_poly

z = fmpz_poly([0, 1])
ZERO, ONE = fmpz_poly([]), fmpz_poly([1])
each_n = pytest.mark.parametrize("N", range(1, 27))
each_k = pytest.mark.parametrize("k", range(13))


@cache
def S(a):
    return prod((1 + z**i for i in range(1, a + 1)), start=ONE)


@cache
def C(N):
    return sum((S(a) * S(N - a) for a in range(N + 1)), ZERO)


def term(n, i):
    return 2 * z ** (n - i - 1) * S(n - i - 2) * S(i - 1)


@cache
def VH(n):
    return sum((term(n, i) for i in range(1, (n - 1) // 2 + 1)), S((n - 2) // 2) ** 2)


@cache
def D(n):
    return prod((S((n - 2) // 2**j) for j in range(1, n)), start=ONE)


def over(a, b):
    quotient, remainder = divmod(a, b)
    assert remainder == 0
    return quotient


def P(n):
    return over(VH(n), D(n))


def Od(N):
    return max(d for d in range(1, N + 1, 2) if N % d == 0)


def agree(a, b, power):
    return (a - b) % z**power == 0


def exponent(factor, a):
    return 0 if a % factor else 1 + exponent(factor, a // factor)


@each_n
def test_identity_1(N):
    n, m, h = N + 2, N // 2, -(-N // 2)
    assert S(N) - S(N - 1) == z**N * S(N - 1)
    first = 2 * sum(S(N - b) * S(b) for b in range(h))
    second = 2 * sum(S(N - 1 - b) * S(b) for b in range(h))
    assert VH(n) == S(m) ** 2 + first - second
    square = S(m) ** 2
    assert (first, second) == ((C(N), C(N - 1) + square) if N % 2 else (C(N) - square, C(N - 1)))
    assert VH(n) == C(N) - C(N - 1)
    assert VH(2) == C(0) - C(-1)


@each_n
def test_identity_2(N):
    right = [ONE, *(z * z ** (a - 1) * S(a - 1) for a in range(1, N + 1))]  # 1 + xz A(xz)
    assert right[N] == S(N) - S(N - 1)
    squared = sum(right[a] * right[N - a] for a in range(N + 1))
    assert C(N) - 2 * C(N - 1) + C(N - 2) == squared == z**N * (2 * S(N - 1) + C(N - 2))
    assert VH(N + 2) - VH(N + 1) == squared


@each_n
def test_identity_3(N):
    v = (N // Od(N)).bit_length() - 1
    assert [N // 2**j - (N - 1) // 2**j for j in range(1, 9)] == [j <= v for j in range(1, 9)]
    ratio = over(D(N + 2), D(N + 1))
    assert ratio == prod(1 + z ** (N >> j) for j in range(1, v + 1))
    assert ratio * (1 - z ** Od(N)) == 1 - z**N


@each_n
def test_divisibility(N):
    phi = {j: fmpz_poly.cyclotomic(2 * j) for j in range(1, N + 1)}
    assert 1 + z**N == prod(phi[j] for j in phi if N % j == 0 and N // j % 2)
    for j, factor in phi.items():
        assert exponent(factor, S(N)) == (N + j) // (2 * j) >= (N - j + 1) / (2 * j)
        assert exponent(factor, D(N + 2)) == N // (2 * j) < (N + 1) / (2 * j)
    assert all(S(a) * S(N - 1 - a) % D(N + 2) == 0 for a in range(N))


@each_n
def test_identities_4_and_5(N):
    n = N + 2
    assert C(N - 2) == C(N - 1) - VH(n - 1)
    assert VH(n) == (1 - z**N) * VH(n - 1) + z**N * (2 * S(N - 1) + C(N - 1))
    s, q = over(S(N - 1), D(n)), over(C(N - 1), D(n))
    assert P(n) == (1 - z ** Od(N)) * P(n - 1) + z**N * (2 * s + q)
    assert over(S(N), D(n + 1)) == over((1 + z**N) * s * D(n), D(n + 1))
    assert over(C(N), D(n + 1)) == over((q + P(n)) * D(n), D(n + 1))
    assert S(0) == C(0) == D(3) == 1


@pytest.mark.parametrize("n", range(2, 22))
def test_1a(n):
    assert agree(VH(n + 1), VH(n), n - 1)
    assert agree(VH(n), VH(2 * n), n - 1)
    assert agree(VH(2 * n), S(n - 1) ** 2, n)
    assert agree(S(n - 1) ** 2, S(2 * n) ** 2, n)
    assert (VH(n + 1) - VH(n))[n - 1] == (2 * S(n - 2) + C(n - 3))[0] == n
    assert (S(n) ** 2 - VH(n))[n - 1] == n


@pytest.mark.parametrize("n", range(4, 28))
def test_1b(n):
    def g(i):
        return comb(n, 2) - i * (n - i)

    for i in range(1, (n - 1) // 2 + 1):
        assert term(n, i).degree() == comb(n - i, 2) + comb(i, 2) == g(i)
    assert all(g(i) > g(i + 1) for i in range(1, n // 2))
    assert (S((n - 2) // 2) ** 2).degree() == 2 * comb(n // 2, 2) <= g(n // 2) <= g(2)
    assert (VH(n).degree(), g(1) - g(2)) == (g(1), n - 3)
    assert term(n, 1) == 2 * z ** (n - 2) * S(n - 3)
    assert S(n - 3).coeffs() == S(n - 3).coeffs()[::-1]
    assert all(VH(n)[g(1) - k] == 2 * S(n - 3)[k] == 2 * S(2 * n)[k] for k in range(n - 3))


@each_n
@pytest.mark.parametrize("k", range(1, 6))
def test_2a(k, N):
    q, j = divmod(N, 2**k)
    assert agree(P(N + 2), P(N + 2 - j), 2 * q + 1)
    if j:
        assert 2 * q + 1 <= N and Od(N) >= N / 2 ** (k - 1) > 2 * q
        assert agree(VH(N + 2), VH(N + 1), N)
        assert agree(D(N + 2), D(N + 1), 2 * q + 1) and D(N + 2)[0] == 1


def lowest(f):
    """The coefficient and the power of the lowest term in ε = 1 + z."""
    return next((value, power) for power, value in enumerate(f(z - 1).coeffs()) if value)


def bracket(f, k):
    value, remainder = divmod(over(f, (1 + z) ** k)(-1), factorial(k))
    assert remainder == 0
    return value


@each_n
def test_2e_lowest_terms_of_the_factors(N):
    expected = [(N, 1), (2, 0)] if N % 2 else [(2, 0), (N, 1)]
    assert [lowest(1 + z**N), lowest(1 - z**N)] == expected
    assert lowest(S(N))[1] == -(-N // 2)
    assert lowest(over(D(N + 2), D(N + 1))) == ((1, 0) if N % 2 else (N // 2, 1))
    assert C(N) == 2 * C(N - 1) - (1 - z**N) * C(N - 2) + 2 * z**N * S(N - 1)


@each_k
def test_2e_relations(k):
    b = comb(2 * k, k)
    assert lowest(S(2 * k)) == (2**k * prod(range(1, 2 * k, 2)), k) == (b * factorial(k), k)
    assert D(2 * k + 2) == D(2 * k + 3) and lowest(D(2 * k + 2)) == (factorial(k), k)
    c, e = bracket(C(2 * k), k), bracket(C(2 * k - 1), k)
    assert bracket(C(2 * k + 1), k) == 0
    assert P(2 * k + 2)(-1) == c - e == b
    assert P(2 * k + 3)(-1) == -c == -sum(2 ** (k - i) * comb(2 * i, i) for i in range(k + 1))
    if k:
        assert lowest(S(2 * k)) == lowest(2 * S(2 * k - 1))
        before = bracket(C(2 * k - 2), k - 1)
        assert bracket((1 - z ** (2 * k)) * C(2 * k - 2), k) == 2 * before
        assert c == 2 * e - 2 * before + b == 2 * before + b


def test_2e_generating_function(monkeypatch):
    monkeypatch.setattr("flint.ctx.cap", 26)
    x = fmpq_series([0, 1])
    B = (1 - 4 * x**2).rsqrt()
    assert B.coeffs()[::2] == [comb(2 * k, k) for k in range(13)]
    assert (B / (1 - 2 * x**2)).coeffs()[::2] == [bracket(C(2 * k), k) for k in range(13)]
    values = [P(n)(-1) for n in range(2, 28)]
    assert (B - x * B / (1 - 2 * x**2)).coeffs() == values
    assert ((1 + x) * (1 - 2 * x) * B / (1 - 2 * x**2)).coeffs() == values
