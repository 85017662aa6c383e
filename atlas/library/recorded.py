"""Counts that would take seconds or minutes, had at once from a formula or a bundled record."""

from functools import cache
from typing import TYPE_CHECKING

from atlas.errors import require_range
from atlas.polynomials.counts import balanced_k, count_with_k
from atlas.rectangles import square_formula
from atlas.rectangles.filters import MONOMINOES, VERTICALS, Filter
from atlas.squares.partition import covering_count, domino_count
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


def room_count(rows: int, columns: int, wanted: Filter) -> int | None:
    """For an empty room, or None if only the solver can tell."""
    targets = wanted.targets(rows * columns)
    if targets is None:
        return 0
    m = targets.get(MONOMINOES)
    if rows == columns > 1 and m is not None:
        return _by_formula(rows, m, targets.get(VERTICALS))
    if targets.keys() <= {MONOMINOES} and (counts := _room_counts(rows, columns)):
        return sum(count for each, count in counts.items() if m in (None, each))
    return None


def _by_formula(n: int, m: int, v: int | None) -> int:
    if m > n:
        return 0
    if v is None:
        return 4 * covering_count(n) if m == n else square_formula.square_total(m)
    if m == n:
        return 2 * (square_count(n, v) + square_count(n, domino_count(n) - v))
    require_range("To count by vertical dominoes, monominoes", m, 0, square_formula.MAX_MONOMINOES)
    return square_formula.square_counts(n, m).get(v, 0)


def _room_counts(rows: int, columns: int) -> dict[int, int] | None:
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
