"""The OEIS sequences that the atlas extends or meets, each with its entry's own offset."""

from collections.abc import Callable, Iterable
from itertools import count
from typing import NamedTuple

from atlas.claims.conjectures import distinct_parts
from atlas.claims.status import Outcomes, checked_to
from atlas.polynomials.arithmetic import Polynomial
from atlas.polynomials.counts import r_polynomial
from atlas.polynomials.recurrence import p_sequence, vh_sequence

_JOINED_TERMS = 10_000
_SERIES_TERMS = 1001

Column = Callable[[str, str], list[int]]  # A check and a key of its evidence: values from n = 2.


class Sequence(NamedTuple):
    offset: int
    terms: list[int]


def _joined(rows: Iterable[Polynomial]) -> list[int]:
    terms: list[int] = []
    for row in rows:
        terms += row
        if len(terms) >= _JOINED_TERMS:
            break
    return terms


# The grids for n = 0 and n = 1 have one covering each, with no domino; R_n starts at n = 2.
ENTRIES: dict[str, Callable[[Column], Sequence]] = {
    "A182110": lambda _: Sequence(0, _joined(vh_sequence())),
    "A226304": lambda _: Sequence(2, _joined(p_sequence())),
    "A182107": lambda column: Sequence(2, column("balanced", "balanced")),
    "A226300": lambda column: Sequence(1, column("balanced", "balanced")[2::4]),
    "A226301": lambda column: Sequence(1, column("balanced", "balanced")[3::4]),
    "A226302": lambda column: Sequence(2, column("2e", "value")),
    "A226303": lambda column: Sequence(2, column("2f", "absolute")),
    "A192095": lambda _: Sequence(1, [1, *_joined(map(r_polynomial, count(2), vh_sequence()))]),
    "A192097": lambda column: Sequence(0, [1, 1, *column("balanced", "middle")]),
    "A022567": lambda _: Sequence(0, distinct_parts(_SERIES_TERMS, colours=2)),
    "A000009": lambda _: Sequence(0, distinct_parts(_SERIES_TERMS, colours=1)),
    "A135013": lambda column: Sequence(1, column("theorem4", "degree")[1:]),
    "A082590": lambda column: Sequence(0, [-value for value in column("2e", "value")[1::2]]),
    "A000984": lambda column: Sequence(0, column("2e", "value")[0::2]),
}


def sequences(outcomes_of: Callable[[str], Outcomes]) -> dict[str, Sequence]:
    def column(check: str, key: str) -> list[int]:
        outcomes = outcomes_of(check)
        return [int(outcomes[n].evidence[key]) for n in range(2, checked_to(outcomes) + 1)]

    return {entry: make(column) for entry, make in ENTRIES.items()}
