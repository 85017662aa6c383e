"""Every complex root of P_n: found in doubles, then certified in ball arithmetic.

Doubles cannot evaluate P_n from its coefficients, which cancel ruinously. They can evaluate the
paper's formula, a short sum of products. Only the certificate depends on the coefficients.
"""

from collections.abc import Callable

import numpy as np
from flint import acb, acb_poly, ctx
from numpy.typing import NDArray

from atlas.errors import Failure
from atlas.polynomials.arithmetic import Polynomial
from atlas.polynomials.cyclotomic import s_indices
from atlas.polynomials.root_values import SCALE, Root, with_conjugates

Points = NDArray[np.complex128]

# In units of 1/SCALE. Rounding adds less than one unit to the radius, which leaves it under 1e−9.
_RADIUS = 8
_SEPARATION = 2 * (_RADIUS + 1)


def certified_roots(n: int, p: Polynomial) -> list[Root]:
    """The roots with imaginary part ≥ 0, in order, each within 1e−9 of its own true root."""
    degree = len(p) - 1
    if degree == 0:
        return []
    balls = _BallNewton(p)
    points = (0.99 * np.exp(2j * np.pi * (np.arange(degree) + 0.3) / degree)).astype(np.complex128)
    with np.errstate(all="ignore"):
        _aberth(points, np.arange(degree), lambda z: _newton_by_formula(n, z), rounds=200)
        for _ in range(3):
            points.imag[abs(points.imag) < 1e-9] = 0
            upper = np.flatnonzero(points.imag >= 0)
            loose = [index for index in upper if not balls.has_root_near(complex(points[index]))]
            roots = sorted((round(z.real * SCALE), round(z.imag * SCALE)) for z in points[upper])
            if not loose and are_separated(with_conjugates(roots), degree):
                return roots
            points += 1e-12j  # Off the real axis, which the iteration cannot leave.
            _aberth(points, np.arange(degree), balls.steps, rounds=200)
    raise Failure(f"The roots of P_{n} could not be certified.")


def are_separated(roots: list[Root], degree: int) -> bool:
    """Whether there are `degree` disjoint discs, so that each holds exactly one root."""
    ordered = sorted(roots)
    for index, (x, y) in enumerate(ordered):
        later = index + 1
        while later < len(ordered) and ordered[later][0] - x <= _SEPARATION:
            if abs(ordered[later][1] - y) <= _SEPARATION:
                return False
            later += 1
    return len(roots) == degree


def _aberth(
    points: Points, moving: NDArray[np.intp], newton: Callable[[Points], Points], rounds: int
) -> None:
    for _ in range(rounds):
        if not len(moving):
            return
        still_moving = []
        for batch in np.array_split(moving, len(moving) // 128 + 1):
            gaps = points[batch, None] - points
            gaps[np.arange(len(batch)), batch] = 1
            repulsion = (1 / gaps).sum(axis=1) - 1
            step = newton(points[batch])
            step /= 1 - step * repulsion
            step[~np.isfinite(step)] = 0
            points[batch] -= step
            still_moving.append(batch[abs(step) > 1e-13])
        moving = np.concatenate(still_moving)


def _newton_by_formula(n: int, z: Points) -> Points:
    """P_n / P_n′, through the logarithms of the S_a, since their values overflow."""
    i = np.arange(1, n - 1)[:, None]
    powers = z**i
    start = np.zeros((1, len(z)))
    log_s = np.vstack([start, np.cumsum(np.log(1 + powers), axis=0)])
    slope_s = np.vstack([start, np.cumsum(i * powers / (z * (1 + powers)), axis=0)])
    across = np.arange((n - 1) // 2)
    along, shift, half = n - 3 - across, (n - 2 - across)[:, None], (n - 2) // 2
    logs = np.vstack(
        [np.log(2) + log_s[along] + log_s[across] + shift * np.log(z), 2 * log_s[half]]
    )
    slopes = np.vstack([slope_s[along] + slope_s[across] + shift / z, 2 * slope_s[half]])
    terms = np.exp(logs - logs.real.max(axis=0))
    slopes -= slope_s[s_indices(n)].sum(axis=0)
    step: Points = terms.sum(axis=0) / (terms * slopes).sum(axis=0)
    return step


class _BallNewton:
    def __init__(self, p: Polynomial) -> None:
        self.degree = len(p) - 1
        self.polynomial = acb_poly(p)
        self.derivative = acb_poly([power * value for power, value in enumerate(p)][1:])

    def step(self, z: complex) -> acb:
        for precision in (384, 1536, 6144):
            with ctx.workprec(precision):
                point = acb(z.real, z.imag)
                step: acb = self.polynomial(point) / self.derivative(point)
            if step.rad() < 1e-18:
                break
        return step

    def steps(self, points: Points) -> Points:
        return np.array([complex(self.step(complex(z)).mid()) for z in points])

    def has_root_near(self, z: complex) -> bool:
        """A polynomial of degree d has a root within d·|p(z) / p′(z)| of any point z."""
        return bool(abs(self.step(z)) * (self.degree * SCALE) < _RADIUS)
