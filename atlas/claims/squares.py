"""Square and nearly square rooms with few monominoes: the claims `squares` and `near-squares`."""

from functools import lru_cache
from typing import NamedTuple

from atlas.claims.case import Outcome, verdict
from atlas.rectangles.counts import strip_tables, table
from atlas.rectangles.filters import MONOMINOES
from atlas.rectangles.square_formula import square_counts

Settled = dict[tuple[int, int], int]  # T(n, n + d, m) by d and m.

_MARGIN = 4  # The counts are said to settle at n = m + d + 4.


class Sample(NamedTuple):
    monominoes: int
    counts: dict[int, int]  # By vertical dominoes, from the solver.


def squares(n: int) -> Outcome:
    counted = {key: count for key, count in table(n, n).items() if key[0] < n}
    expected = {
        (m, v): count for m in range(n % 2, n, 2) for v, count in square_counts(n, m).items()
    }
    faults = (
        f"{counted.get((m, v), 0)} coverings have {m} monominoes and {v} vertical dominoes, "
        f"but the formula gives {expected.get((m, v), 0)}"
        for m, v in sorted(counted.keys() | expected.keys())
        if counted.get((m, v)) != expected.get((m, v))
    )
    middling = n // 4 * 2 + n % 2 if n > 3 else n - 2
    return verdict(
        "the formula compared with the solver for every m < n and every v",
        next(faults, None),
        compared=len(expected),
        coverings=str(sum(counted.values())),
        sample=[middling, [[v, str(count)] for (m, v), count in counted.items() if m == middling]],
    )


def sample_in(outcome: Outcome) -> Sample:
    """From an outcome of `squares`: the counts for about n/2 monominoes."""
    monominoes, counts = outcome.evidence["sample"]
    return Sample(monominoes, {v: int(count) for v, count in counts})


def near_squares(n: int) -> Outcome:
    """Each count that should have settled, against the last smaller room of the right parity."""
    settled, compared, fault = _settled(n), 0, None
    for (d, m), count in settled.items():
        earlier = n - 1 if d % 2 else n - 2
        if earlier >= m + d + _MARGIN:
            compared += 1
            if count != (before := _settled(earlier)[d, m]):
                fault = fault or (
                    f"T({n},{n + d},{m}) is {count}, but T({earlier},{earlier + d},{m}) is {before}"
                )
    limits = [[d, m, str(count)] for (d, m), count in settled.items()]
    method = "the solver's counts by monominoes, for this height and the two before"
    return verdict(method, fault, compared=compared, limits=limits)


def limits_in(outcome: Outcome) -> Settled:
    """From an outcome of `near-squares`."""
    return {(d, m): int(count) for d, m, count in outcome.evidence["limits"]}


@lru_cache(maxsize=4)
def _settled(n: int) -> Settled:
    reach = n - _MARGIN  # The largest m + d.
    by_length = strip_tables(n, n + reach - 1, [MONOMINOES]) if reach > 0 else []
    return {
        (d, m): by_length[n + d].get((m,), 0)
        for d in range(reach)
        for m in range(1, reach - d + 1)
        if (n * (n + d) - m) % 2 == 0
    }
