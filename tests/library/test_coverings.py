import numpy
import pytest
import sympy
from hypothesis import given
from hypothesis import strategies as st

from atlas import Covering, Coverings, InputError, p_polynomial
from tests.helpers.strategies import coverings


@pytest.mark.parametrize(("n", "k"), [(2, None), (3, None), (9, None), (10, None), (8, 7), (5, 6)])
def test_size_order_ranks_and_membership_agree(n, k):
    family = Coverings(n, k)
    listed = list(family)
    assert len(family) == family.size == len(set(listed))
    assert [family.unrank(rank) for rank in range(family.size)] == listed
    assert [family.rank(member) for member in listed] == list(range(family.size))
    assert [each for each in Coverings(n) if each in family] == listed
    assert listed[0].turned() not in family and listed[0].label not in family


@given(coverings(turned=False))
def test_unrank_undoes_rank(covering):
    for family in (Coverings(covering.n), Coverings(covering.n, covering.k)):
        assert family.unrank(family.rank(covering)) == covering


@given(st.integers(2, 50), st.data())
def test_rank_undoes_unrank(n, data):
    family = Coverings(n)
    rank = data.draw(st.integers(0, family.size - 1))
    assert family.rank(family.unrank(rank)) == rank


def test_a_seed_repeats_a_sample():
    family = Coverings(60, 500)
    assert family.sample(3, seed=1) == family.sample(3, seed=1) != family.sample(3, seed=2)


@pytest.mark.parametrize("integer", [sympy.Integer, numpy.int8])
def test_other_libraries_integers_are_integers(integer):
    assert Coverings(integer(100)).size == 100 * 2**97
    assert Coverings(integer(8), integer(7)).unrank(integer(23)) == Coverings(8, 7).unrank(23)
    assert (
        Covering(integer(6), "0000").flip(integer(3), "u").turned(integer(1)).label == "t6-00u0-q1"
    )
    assert p_polynomial(integer(5)).degree() == 5


def test_an_unreachable_k_gives_an_empty_set():
    family = Coverings(5, 7)
    assert (list(family), family.size, bool(family)) == ([], 0, False)
    with pytest.raises(InputError, match="k runs from 0 to 6"):
        family.random()


@pytest.mark.parametrize(
    ("mistake", "reason"),
    [
        (lambda: Coverings(1), "from 2 to"),
        (lambda: Coverings(8.0), "whole number"),
        (lambda: Coverings(8, -1), "at least 0"),
        (lambda: Coverings(8, 7).unrank(24), "from 0 to 23"),
        (lambda: Coverings(8).rank(Covering.from_label("t2")), "is not in"),
        (lambda: Coverings(5000).unrank(0), "with no k given"),
        (lambda: Coverings(2).rank("t2"), "not a Covering"),
        (lambda: Covering(6, list("d0u0")), "A word is text"),
        (lambda: Covering.from_grid(5), "a list of rows"),
        (lambda: Covering.from_tuple(5), "a sequence"),
        (lambda: Covering.from_tuple([2]), "Entry 1 is 2"),
    ],
)
def test_mistakes_are_named(mistake, reason):
    with pytest.raises(InputError, match=reason):
        mistake()
