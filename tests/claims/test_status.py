import pytest

from atlas.claims.case import verdict
from atlas.claims.status import Standing, standing
from atlas.errors import Failure

HOLDS, FAILS = verdict("", None), verdict("", "it is 3")


@pytest.mark.parametrize(
    ("outcomes", "proved", "misprinted", "expected"),
    [
        ({2: HOLDS, 3: HOLDS, 5: HOLDS}, False, None, Standing("verified", 3, None)),
        ({2: HOLDS}, True, None, Standing("proved", 2, None)),
        ({2: HOLDS}, True, "j = 2", Standing("corrected", 2, "j = 2")),
        ({2: HOLDS, 9: FAILS}, False, None, Standing("refuted", 2, "n = 9: it is 3")),
    ],
)
def test_status_follows_from_checks_and_proofs(outcomes, proved, misprinted, expected):
    assert standing("2f", outcomes, proved=proved, misprinted=misprinted) == expected


def test_a_proved_claim_that_fails_is_a_failure():
    with pytest.raises(Failure, match="marked proved, but fails at n = 3"):
        standing("2f", {2: HOLDS, 3: FAILS}, proved=True, misprinted=None)
