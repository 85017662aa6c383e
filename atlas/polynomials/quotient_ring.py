"""Exact arithmetic in F_p[z]/(f), for small p and large f, by Fourier transforms in doubles.

A convolution of a and b through transforms of length L is off by at most K·log₂L·2⁻⁵³·‖a‖·‖b‖
in each coefficient, where ‖·‖ is the Euclidean norm. For radix 2, K is about 13 (Percival, Math.
Comp. 72, 2003); we allow 100 for NumPy's mixed radices. A ring is refused unless this bound is
below 1/4, and every product is held against the bound before it is rounded.
"""

from collections.abc import Callable
from math import isqrt, log2
from typing import Any, NamedTuple

import numpy as np
from flint import nmod_poly
from numpy.fft import irfft, rfft
from numpy.typing import NDArray

from atlas.errors import Failure

# The last axis holds residues centred on 0. Two rows at once cost NumPy little more than one.
Elements = NDArray[Any]

_ERROR_CONSTANT = 100


class Multiplier(NamedTuple):
    """The transforms of b and of ⌊b·z^d / f⌋, which halve the cost of multiplying by b."""

    value: NDArray[np.complex128]
    quotient: NDArray[np.complex128]

    def minus(self, other: "Multiplier") -> "Multiplier":
        return Multiplier(self.value - other.value, self.quotient - other.quotient)


class QuotientRing:
    def __init__(self, f: nmod_poly) -> None:
        self.prime, self.degree = int(f.modulus()), f.degree()
        self._length = min(
            odd << (self.degree // odd).bit_length() for odd in (1, 3, 5, 9, 15, 25, 27, 45)
        )
        self._table_rows = 4 * (isqrt(self.degree) // 2 + 1)
        # The worst case is the sum inside `composer`; a difference of multipliers counts twice.
        products = self.degree // self._table_rows + 4
        norms = products * (self.degree + 1) * (self.prime // 2) ** 2
        self.error_bound = _ERROR_CONSTANT * log2(2 * self._length) * norms / 2**53
        in_singles = self._table_rows * (self.prime // 2) ** 2 < 2**24
        if self.error_bound >= 1 / 4 or not in_singles or self.prime > 127:
            raise Failure(f"Doubles cannot multiply exactly modulo {self.prime} at this degree.")
        self._f = rfft(self.element(f), self._length)
        reciprocal = nmod_poly([1], self.prime).left_shift(2 * self.degree) // f
        self._reciprocal = self._transform(self.element(reciprocal))

    def element(self, g: nmod_poly) -> Elements:
        return self._centred(np.array([int(value) for value in g.coeffs()], float))

    def polynomial(self, a: Elements) -> nmod_poly:
        return nmod_poly((a.astype(np.int64) % self.prime).tolist(), self.prime)

    def monomial(self, power: int) -> Elements:
        return np.eye(1, self.degree, power, dtype=np.int8).ravel()

    def multiplier(self, b: Elements) -> Multiplier:
        spectrum = self._transform(b)
        quotient = self._upper_half(spectrum * self._reciprocal)
        return Multiplier(spectrum[..., ::2].copy(), self._transform(quotient))

    def times(self, a: Elements, b: Multiplier) -> Elements:
        spectrum = self._transform(a)
        return self._remainder(spectrum[..., ::2] * b.value, spectrum * b.quotient)

    def frobenius(self, a: Elements) -> Elements:
        """The p-th power."""
        factor = self.multiplier(a)
        for _ in range(self.prime - 1):
            a = self.times(a, factor)
        return a

    def composer(self, h: Elements) -> Callable[[Elements], Elements]:
        """The map from a to a(h), by the method of Brent and Kung."""
        rows = self._table_rows
        blocks = 2 * (self.degree // (2 * rows) + 1)
        table = self._powers(h, rows).astype(np.float32)  # Its sums stay below 2^24.
        stride = self.times(table[-1], self.multiplier(h))
        strides = [self.multiplier(pair) for pair in _pairs(self._powers(stride, blocks))]

        def compose(a: Elements) -> Elements:
            padded = np.pad(a, (0, blocks * rows - self.degree)).astype(np.float32)
            values: Any = 0
            quotients: Any = 0
            parts = _pairs(padded.reshape(blocks, rows) @ table)
            for part, factor in zip(parts, strides, strict=True):
                spectrum = self._transform(self._centred(part.astype(float)))
                values += spectrum[..., ::2] * factor.value
                quotients += spectrum * factor.quotient
            return self._remainder(values.sum(axis=0), quotients.sum(axis=0))

        return compose

    def _powers(self, h: Elements, count: int) -> Elements:
        """h^0 … h^(count − 1), for an even count."""
        square = self.multiplier(self.times(h, self.multiplier(h)))
        pairs = [np.stack([self.monomial(0), h])]
        while 2 * len(pairs) < count:
            pairs.append(self.times(pairs[-1], square))
        return np.concatenate(pairs)

    def _remainder(self, product: NDArray[Any], scaled: NDArray[Any]) -> Elements:
        """ab − ⌊ab / f⌋·f. Its degree is below d, so a cyclic product of half the length serves."""
        quotient = rfft(self._upper_half(scaled).astype(float), self._length)
        return self._rounded(irfft(product - quotient * self._f, self._length)[..., : self.degree])

    def _transform(self, a: Elements) -> NDArray[np.complex128]:
        return rfft(a.astype(float), 2 * self._length)

    def _upper_half(self, spectrum: NDArray[Any]) -> Elements:
        return self._rounded(irfft(spectrum, 2 * self._length)[..., self.degree : 2 * self.degree])

    def _rounded(self, values: NDArray[Any]) -> Elements:
        whole = np.rint(values)
        values -= whole
        if not max(values.max(), -values.min()) <= self.error_bound:
            raise Failure("A Fourier transform broke its error bound, so nothing is certified.")
        return self._centred(whole)

    def _centred(self, whole: NDArray[Any]) -> Elements:
        whole -= self.prime * np.rint(whole * (1 / self.prime))
        return whole.astype(np.int8)


def _pairs(rows: Elements) -> Elements:
    return rows.reshape(-1, 2, rows.shape[-1])
