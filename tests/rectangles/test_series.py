import pytest
from flint import fmpz_poly
from hypothesis import given
from hypothesis import strategies as st

from atlas.rectangles.counts import strip_tables
from atlas.rectangles.long_strips import long_strip_counts
from atlas.rectangles.series import Series, fitted, growth_rate

coefficients = st.lists(st.integers(-9, 9), max_size=6)


@pytest.mark.parametrize("height", range(1, 7))
def test_long_strips_are_the_solvers(height):
    counts = [terms[()] for terms in strip_tables(height, 6 * height + 30)]
    for length in (0, 1, height, 3 * height + 7, len(counts) - 1):
        assert long_strip_counts(height, length) == counts[: length + 1]


@given(coefficients, coefficients)
def test_a_rational_function_is_found_again_in_lowest_terms(above, below):
    f, g = [1, *above], [1, *below]
    numerator, denominator = map(fmpz_poly, fitted(Series(f, g).terms(30)))
    assert numerator * fmpz_poly(g) == denominator * fmpz_poly(f)
    assert numerator.gcd(denominator) == 1


def test_a_fit_that_no_further_term_tests_is_refused():
    assert fitted([1, 1, 2, 3]) is None
    assert fitted([1, 1, 2, 3, 5]) == Series([1], [1, -1, -1])
    assert fitted([2 ** (n * n) for n in range(21)]) is None


def test_height_4_has_the_denominator_of_a192090():
    denominator = [1, -1, -1, -1, 1, -7, 7, -1, 1, 1, 1, -1]
    assert fitted(long_strip_counts(4, 60)).denominator == denominator


def test_the_growth_of_a_corridor_is_the_golden_ratio():
    assert growth_rate(fitted(long_strip_counts(1, 20))) == pytest.approx((1 + 5**0.5) / 2)
