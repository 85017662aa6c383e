"""Each estimate in content/proofs/alpha.md, in balls, with a constant in place of each O."""

from functools import cache
from itertools import product
from math import prod

import pytest
from flint import arb, fmpq

from tests.claims.proofs.values import V, products

PI, LN2, KAPPA = arb.pi(), arb(2).log(), arb(fmpq(9, 100))
SIZES = [401, 1601, 6401]
each_point = pytest.mark.parametrize(("N", "scale"), list(product(SIZES, [0.5, 0.625, 1])))


@cache
def point(N, scale):
    t = scale / arb(N).sqrt()
    q = (-t).exp()
    return t, q, *products(q, 2 * N + 2000)


def value(N, q, s):
    terms = (q ** (N - b) * (-1) ** (N - b) * s[N - 1 - b] * s[b] for b in range(N // 2 + 1))
    return s[N // 2] ** 2 + 2 * sum(terms)


def ln_euler(t):
    count = int(float(40 / t))
    tail = (-count * t).exp() / (1 - (-t).exp()) ** 2
    return sum((-(-j * t).expm1()).log() for j in range(1, count + 1)) + tail.union(-tail)


def test_the_sum_is_vh():
    q = fmpq(3, 4)
    assert all(value(N, arb(q), products(arb(q), N)[0]).overlaps(arb(V(N, q))) for N in (1, 9, 21))


def test_the_constants():
    assert arb(fmpq(4, 3)).log() * LN2 / 2 > KAPPA
    assert 0.5 < PI / arb(24).sqrt() < 1


@each_point
def test_long_products_are_close_to_their_limit(N, scale):
    t, q, s, limit = point(N, scale)
    for a in (1, 10, N // 20, N // 8):
        assert abs((s[a] / limit).log()) < q**a / (1 - q) ** 2
    assert all(abs(s[a] / limit - 1) < t for a in range(N // 2, N))


@each_point
def test_the_three_parts_of_the_sum(N, scale):
    t, q, s, limit = point(N, scale)
    assert s[1] < t and s[2] < 2 * t
    for j in range(int(float(3 / t))):
        u = q ** (2 * j + 1)
        ratio = s[2 * j + 2] / s[2 * j]
        assert s[2 * j + 1] < s[2 * j]
        assert ratio.overlaps((1 - u) * (1 + q * u)) and ratio < 1 - u**2
    first = int(float(LN2 / t))
    second = max(first, int(float(KAPPA / (2 * t**2))))
    terms = [s[b] / q**b for b in range(N // 2 + 1)]
    assert all(s[b] < 3 * t * arb(0.75) ** (b / 2) for b in range(1, first + 1))
    assert all(s[b] < (-KAPPA / t).exp() for b in range(first + 1, N))
    assert sum(terms[1 : first + 1]) < 6 * t
    assert sum(terms[first + 1 : second + 1]) < t
    main = 2 * q**N / limit
    assert main * sum(terms[second + 1 :]) < 2 * N * q ** (N // 2) + t * main
    assert abs(value(N, q, s) / limit**2 - (1 - main)) < 2 * t * (1 + main)


@pytest.mark.parametrize("t", [0.5, 0.125, 0.03125])
def test_the_size_of_the_limit(t):
    t = arb(t)
    q = (-t).exp()
    limit = products(q, 2000)[1]
    assert abs(limit * prod(1 + q**i for i in range(1, 2000, 2)) - 1) < 1e-9
    assert (2 * ln_euler(2 * t) - ln_euler(t) - ln_euler(4 * t)).overlaps(-limit.log())
    assert abs(ln_euler(t) + PI**2 / (6 * t) - (2 * PI / t).log() / 2) < t / 20
    assert abs(limit.log() + PI**2 / (24 * t)) < t / 20


@pytest.mark.parametrize("N", SIZES)
def test_the_root(N):
    def at(t):
        q = (-t).exp()
        return value(N, q, products(q, N)[0])

    root = arb(N).sqrt()
    centre, error = PI / (24 * arb(N)).sqrt() + LN2 / (2 * N), 1 / root**3
    assert at(0.5 / root) < 0 < at(1 / root)
    assert at(centre) < 0 < at(centre + error)
    t = (LN2 + (LN2**2 + PI**2 * N / 6).sqrt()) / (2 * N)
    assert (N * t - PI**2 / (24 * t)).overlaps(LN2)
    assert abs(t - centre) < error
