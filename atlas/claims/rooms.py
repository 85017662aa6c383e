"""The counts of rooms that are too slow for a build. A record for n has the rooms r×n, r ≤ n."""

from collections.abc import Mapping

from atlas.claims.case import Outcome, verdict
from atlas.rectangles.counts import Table, as_table, strip_tables
from atlas.rectangles.filters import MONOMINOES, VERTICALS, transposed
from atlas.rectangles.tallies import Terms

Room = tuple[int, int]

_METHOD = "the solver, on the rooms with n rows and up to n columns"


def rooms(n: int) -> Outcome:
    """For each r, the pairs `monominoes count`."""
    by_room = strip_tables(n, n, [MONOMINOES])[1:]
    return verdict(_METHOD, None, counts=[_pack(terms) for terms in by_room])


def room_tables(n: int) -> Outcome:
    """For each r, the triples `monominoes vertical count`. The solver has the rooms turned."""
    by_room = strip_tables(n, n, [MONOMINOES, transposed(VERTICALS)])[1:]
    return verdict(_METHOD, None, counts=[_pack(terms) for terms in by_room])


def counts_by_monominoes(outcomes: Mapping[int, Outcome]) -> dict[Room, dict[int, int]]:
    """From the outcomes of `rooms`: T(r, c, m) for r ≤ c, without zero counts."""
    return {
        (r, c): {m: count for (m,), count in _unpack(text, 1).items()}
        for c, outcome in outcomes.items()
        for r, text in enumerate(outcome.evidence["counts"], 1)
    }


def recorded_table(outcome: Outcome, rows: int) -> Table:
    """From the outcome of `room_tables` for the longer side."""
    return as_table(_unpack(outcome.evidence["counts"][rows - 1], 2))


def _pack(terms: Terms) -> str:
    return " ".join(str(number) for sums in sorted(terms) for number in (*sums, terms[sums]))


def _unpack(text: str, measures: int) -> Terms:
    numbers = map(int, text.split())
    return {row[:-1]: row[-1] for row in zip(*[numbers] * (measures + 1), strict=True)}
