"""Counts that take seconds or minutes to make, read from the bundled records instead."""

from functools import cache
from typing import TYPE_CHECKING

from atlas.polynomials.counts import balanced_k, count_with_k
from atlas.support.resources import CONTENT

if TYPE_CHECKING:
    from atlas.claims.case import Outcome

# Up to these, counting is about as quick as reading.
_COUNTED_N, _COUNTED_SIDE = 150, 20


def square_count(n: int, k: int) -> int:
    """The coverings in T_n with this k."""
    if n > _COUNTED_N and k == balanced_k(n) and n in _outcomes("balanced"):
        from atlas.claims.readings import balanced_count

        return balanced_count(_outcomes("balanced")[n])
    return count_with_k(n, k)


def room_counts(rows: int, columns: int) -> dict[int, int] | None:
    """By monominoes, or None for a room that is small or has no record."""
    short, long = sorted((rows, columns))
    if short <= _COUNTED_SIDE or long not in _outcomes("rooms"):
        return None
    from atlas.claims.rooms import counts_by_monominoes

    return counts_by_monominoes({long: _outcomes("rooms")[long]})[short, long]


@cache
def _outcomes(check: str) -> "dict[int, Outcome]":
    from atlas.claims.records import read_records, record_name

    records = read_records(CONTENT / record_name(check), check)
    return {n: record.outcome for n, record in records.items() if record.outcome.holds}
