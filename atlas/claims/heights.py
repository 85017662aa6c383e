"""Rooms of one height and every length: the claim `heights`, and the counts called `strips`."""

from random import Random
from typing import NamedTuple

from atlas.claims.case import Outcome, verdict
from atlas.errors import Failure
from atlas.rectangles.completions import Completions, empty_room
from atlas.rectangles.counts import strip_tables
from atlas.rectangles.filters import BALANCE, MONOMINOES
from atlas.rectangles.long_strips import long_strip_counts
from atlas.rectangles.series import Series, fitted, growth_rate

BALANCED_LENGTH = 40

# The OEIS has these heights, and its b-files should rest on counts, not on a fit.
_B_FILE_HEIGHTS, _B_FILE_LENGTH = range(2, 9), 1000
_TRIANGLE_HEIGHTS, _TRIANGLE_ROWS = range(2, 6), 100
_SAMPLES = 3


class Fit(NamedTuple):
    series: Series
    counted: int  # The solver's terms, from length 0, all of which the series gives.
    growth: float

    @property
    def further(self) -> int:
        return self.counted - self.series.determining_terms


def conjectured_degree(height: int) -> int:
    k, residue = divmod(height, 4)
    linear, constant = ((2, 1), (4, 2), (10, 4), (8, 6))[residue]
    return 8 * k * k + linear * k + constant


def conjectured_reflection(height: int, g: list[int]) -> list[int]:
    """±z^d g(±1/z), with the signs that should give g back."""
    outer, inner = ((-1, 1), (-1, -1), (1, 1), (1, -1))[height % 4]
    return [outer * inner**power * value for power, value in enumerate(g)][::-1]


def heights(height: int) -> Outcome:
    # The recurrences found take up to about r² + 3r terms to determine.
    length = _B_FILE_LENGTH if height in _B_FILE_HEIGHTS else height * (height + 3) + 100
    terms = long_strip_counts(height, length)
    series = fitted(terms)
    if series is None:
        raise Failure(f"No recurrence is determined by {len(terms)} terms for height {height}.")
    fault = None
    if series.degree != (expected := conjectured_degree(height)):
        fault = f"the denominator has degree {series.degree}, not {expected}"
    elif series.denominator != conjectured_reflection(height, series.denominator):
        fault = "the denominator lacks the conjectured symmetry"
    return verdict(
        "a recurrence fitted to the solver's counts, and compared exactly with them all",
        fault,
        degree=series.degree,
        counted=len(terms),
        further=len(terms) - series.determining_terms,
        growth=f"{growth_rate(series):.10f}",
        numerator=_pack(series.numerator),
        denominator=_pack(series.denominator),
    )


def strips(height: int) -> Outcome:
    """The balanced counts by length, a few coverings, and for low rooms counts by monominoes."""
    by_balance = strip_tables(height, BALANCED_LENGTH, [BALANCE], (height * BALANCED_LENGTH,))
    balanced = [terms.get((height * length,), 0) for length, terms in enumerate(by_balance)]
    rows = _TRIANGLE_ROWS if height in _TRIANGLE_HEIGHTS else 0
    triangle = [
        _pack([terms.get((m,), 0) for m in range(max(terms)[0] + 1)])
        for terms in (strip_tables(height, rows, [MONOMINOES])[1:] if rows else [])
    ]
    room = Completions(empty_room(height, height + height // 2 + 3))
    ranks = sorted(Random(height).sample(range(room.numbered()), _SAMPLES))
    grids = ["/".join(room.unrank(rank)) for rank in ranks]
    return verdict("the solver", None, balanced=_pack(balanced), monominoes=triangle, grids=grids)


def same_strips(a: Outcome, b: Outcome) -> bool:
    """Another solver may draw other samples."""
    return all(a.evidence[key] == b.evidence[key] for key in ("balanced", "monominoes"))


def fit_in(outcome: Outcome) -> Fit:
    """From an outcome of `heights`."""
    evidence = outcome.evidence
    series = Series(_unpack(evidence["numerator"]), _unpack(evidence["denominator"]))
    return Fit(series, evidence["counted"], float(evidence["growth"]))


def balanced_by_length(outcome: Outcome) -> list[int]:
    """From an outcome of `strips`, for the lengths from 0."""
    return _unpack(outcome.evidence["balanced"])


def monomino_rows(outcome: Outcome) -> list[list[int]]:
    """From an outcome of `strips`: for each length from 1, the counts from m = 0 to the last."""
    return list(map(_unpack, outcome.evidence["monominoes"]))


def sample_grids(outcome: Outcome) -> list[str]:
    """From an outcome of `strips`: coverings of one room, drawn uniformly."""
    return list(outcome.evidence["grids"])


def _pack(numbers: list[int]) -> str:
    return " ".join(map(str, numbers))


def _unpack(text: str) -> list[int]:
    return list(map(int, text.split()))
