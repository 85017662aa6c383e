from atlas.claims.misprints import errata_values
from tests.helpers import published


def test_counterexample_to_2a_is_in_the_papers_own_table():
    assert (published.P[4][1], published.P[6][1]) == (1, 0)
    assert errata_values()["counterexample-2a"].startswith(
        "for k = 1, n = 4 and j = 2, the coefficient of z is 1 at n = 4 but 0 at n + j = 6"
    )


def test_evidence_for_the_other_errata():
    values = errata_values()
    assert (values["vh-constant"], values["vh-leading"]) == (1, 2)
    assert values["degree-199"] == 13_021
    assert values["equal-at"] == [2, 20, 22, 24]
    assert values["even-values"] == values["central-binomials"] != values["printed-binomials"]
    assert values["r4-degree"] == 6
    assert values["top-indices"] == list(range(2, 15, 2))
