import pytest

from atlas.squares.generation import words
from atlas.squares.partition import covering_count, max_k
from atlas.squares.ranking import Ranking, unrank_by_class


@pytest.mark.parametrize("n", range(2, 13))
def test_ranks_are_positions_in_the_enumeration(n):
    for k in range(max_k(n) + 1):
        ranking, listed = Ranking(n, k), list(words(n, k))
        assert [ranking.unrank(rank) for rank in range(len(listed))] == listed
        assert [ranking.rank(word) for word in listed] == list(range(len(listed)))


@pytest.mark.parametrize(("n", "k"), [(300, 14), (301, max_k(301) - 14)])
def test_ranks_near_the_ends_of_a_large_n(n, k):
    ranking = Ranking(n, k)
    for rank, word in enumerate(words(n, k)):
        assert (ranking.unrank(rank), ranking.rank(word)) == (word, rank)


@pytest.mark.parametrize("n", range(2, 13))
def test_numbering_by_class_meets_each_covering_once(n):
    numbered = [unrank_by_class(n, rank) for rank in range(covering_count(n))]
    assert sorted(numbered) == sorted(words(n))
