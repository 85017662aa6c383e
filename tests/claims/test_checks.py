from dataclasses import replace

import pytest

from atlas.claims import theorems
from atlas.claims.case import Case, CaseCursor
from atlas.claims.checks import CHECKS, CLAIMS
from atlas.polynomials.formula import product


def case_for(n):
    return CaseCursor().at(n)


def bumped(field, power, by=1):
    def alter(case):
        values = list(getattr(case, field))
        values[power] += by
        return replace(case, **{field: values})

    return alter


def times(factor):
    return lambda case: replace(case, p=product(case.p, factor))


def with_p(p):
    return lambda case: replace(case, p=p)


BREAKS = [
    ("lemma1", 7, bumped("vh", 5)),
    ("theorem1", 12, bumped("vh", 30)),
    ("corollary1", 6, bumped("vh", 4)),
    ("theorem2", 8, bumped("vh", 7)),
    ("theorem3", 12, bumped("p", 9)),
    ("theorem4", 12, times([1, 1])),
    ("theorem5", 12, bumped("p", 3)),
    ("recurrence", 12, bumped("vh", 3)),
    ("recurrence", 12, bumped("p", 3)),
    ("1a", 12, bumped("vh", 10)),
    ("1b", 12, bumped("vh", -9)),
    ("2a", 13, bumped("p", 10)),
    ("2a", 12, bumped("p", 4)),
    ("2b", 11, times([1, 5, 6])),
    ("2b", 11, times([1, -5, 6])),
    ("2b", 11, times([1, 2, 1])),
    ("2b", 3, with_p([1, 3])),
    ("2b", 3, with_p([2, 1])),
    ("2b", 11, lambda case: replace(case, p=case_for(7).p)),
    ("2b", 11, lambda case: replace(case, p=case.earlier_p[1])),
    ("2c", 12, times([1, 5, 6])),
    ("2c", 12, times([6, 5, 1])),
    ("2c", 12, times([1, 2, 1])),
    ("2c", 4, with_p([1, -5, 4])),  # Positive roots, which Laguerre's rule does not look for.
    ("2d", 14, times([1, 1, 1])),
    ("2d", 14, times([1, 3, 2])),
    ("2d-flint", 14, times([1, 1, 1])),
    ("2e", 12, bumped("p", 3)),
    ("2e", 13, bumped("p", 3)),
    ("2f", 20, bumped("p", 1, by=1000)),
]


@pytest.mark.parametrize(("name", "n", "alter"), BREAKS)
def test_a_check_passes_on_the_truth_and_fails_on_an_altered_polynomial(name, n, alter):
    assert CHECKS[name].run(case_for(n)).holds
    outcome = CHECKS[name].run(alter(case_for(n)))
    assert not outcome.holds
    assert outcome.evidence["counterexample"]


def test_every_claim_has_such_a_test():
    assert {name for name, _, _ in BREAKS} >= set(CLAIMS)


def test_theorem_2_fails_when_generation_takes_too_many_steps(monkeypatch):
    monkeypatch.setattr(theorems, "_STEP_BOUND", 1)
    assert "steps" in theorems.theorem2(case_for(8)).evidence["counterexample"]


def test_the_digest_is_frozen():
    """Records hold it: SHA-256 of the lines `0 1` and `1 2`."""
    digest = "8ba65ee1bbe8297e30cab4c5fc9b62a8caa0dbe7b89298edf1da2609beb24ae1"
    assert Case(3, [1, 2], [1, 2], ()).p_digest == digest


def test_a_cursor_can_go_back():
    cursor = CaseCursor()
    assert [cursor.at(n).n for n in (5, 9, 9, 3)] == [5, 9, 9, 3]
