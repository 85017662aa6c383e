import sys
from collections import Counter
from itertools import combinations, count, islice

import pytest

from atlas import Covering, InputError
from atlas.polynomials.formula import vh_by_formula
from atlas.squares.generation import gen_vh, words
from atlas.squares.partition import max_k
from atlas.squares.subsets import members, subsets_with_sum
from tests.helpers.definition import all_words, k_of, search


@pytest.mark.parametrize("n", range(2, 10))
@pytest.mark.slow
def test_generates_what_a_search_from_the_definition_finds(n):
    for k in range(max_k(n) + 2):
        grids = [Covering(n, word).grid for word in words(n, k)]
        assert sorted(grids) == sorted(grid for grid in search(n) if k_of(grid) == k)
    assert len(list(words(n))) == len(search(n))


@pytest.mark.parametrize("n", range(2, 11))
def test_generates_exactly_the_words_that_are_accepted(n):
    def accepted(word):
        try:
            return Covering(n, word)
        except InputError:
            return None

    assert sorted(words(n)) == sorted(filter(accepted, all_words(n)))


@pytest.mark.parametrize("n", range(2, 15))
def test_counts_for_every_k_are_the_coefficients_of_vh(n):
    distinct = set(words(n))
    tally = Counter(Covering(n, word).k for word in distinct)
    assert [tally[k] for k in range(max_k(n) + 1)] == vh_by_formula(n)
    assert len(distinct) * 8 == n * 2**n


@pytest.mark.parametrize("a", range(11))
def test_subsets_have_the_sum_asked_for(a):
    subsets = [s for size in range(a + 1) for s in combinations(range(1, a + 1), size)]
    for total in range(a * (a + 1) // 2 + 1):
        found = [tuple(members(runs)) for runs in subsets_with_sum(a, total)]
        assert sorted(found) == sorted(s for s in subsets if sum(s) == total)


def lines_run(iterator):
    """Every line of Python that runs counts, so no work can hide from a tally."""
    lines = count()

    def trace(frame, event, argument):
        next(lines)
        return trace

    before = sys.gettrace()
    sys.settrace(trace)
    try:
        items = sum(1 for _ in iterator)
    finally:
        sys.settrace(before)
    return next(lines) / items


@pytest.mark.parametrize(
    "choose_k",
    [lambda n: 3, lambda n: 20, lambda n: n, lambda n: max_k(n) // 2, lambda n: max_k(n) - 20],
    ids=["tiny", "small", "n", "middle", "extreme"],
)
@pytest.mark.parametrize("n", [12, 21, 60, 201, 2000])
def test_steps_per_covering_stay_bounded(n, choose_k):
    assert lines_run(islice(gen_vh(n, choose_k(n)), 4000)) < 100


@pytest.mark.parametrize("n", [12, 201, 20_000])
def test_the_very_ends_cost_no_more_for_large_n(n):
    assert lines_run(gen_vh(n, 0)) < 250
    assert lines_run(gen_vh(n, max_k(n))) < 250


def test_is_lazy_and_free_of_the_recursion_limit():
    n = 3 * sys.getrecursionlimit()
    first = [Covering(n, word) for word in islice(words(n, max_k(n) // 2), 3)]
    assert {covering.k for covering in first} == {max_k(n) // 2}
    assert len(set(first)) == 3
