"""The subsets of {1 … a} with a given sum, in constant amortized time.

This is the paper's modC, which adapts C4 of Baronaigien and Ruskey (1993). A subset is a chain
of runs that shares its tail with its neighbours, so nothing is copied and nothing is set up.
"""

from collections.abc import Callable, Iterator

Runs = tuple[int, int, "Runs"] | None  # The lowest run, first to last, then the higher ones.
Tally = Callable[[], object]


def triangle(a: int) -> int:
    return a * (a + 1) // 2


def subsets_with_sum(a: int, total: int, tally: Tally | None = None) -> Iterator[Runs]:
    """For 0 ≤ total ≤ triangle(a). Of two subsets, the one with the largest unshared member
    comes first. `tally` is called at each step.
    """
    pending: list[tuple[int, int, bool, Runs]] = [(a, total, False, None)]
    while pending:
        a, total, complement, chosen = pending.pop()
        while a:
            if tally:
                tally()
            # The paper prints a(a+1)/2 for a(a+1)/4 here, which emits subsets of the wrong sum.
            if 4 * total > a * (a + 1):
                total, complement = triangle(a) - total, not complement
            if total < a:
                if complement:
                    chosen = (total + 1, a, chosen)
                a = total
            else:
                with_a, without_a = (total, total - a) if complement else (total - a, total)
                pending.append((a - 1, without_a, complement, chosen))
                a, total, chosen = a - 1, with_a, (a, a, chosen)
        yield chosen


def members(runs: Runs) -> list[int]:
    found: list[int] = []
    while runs:
        first, last, runs = runs
        found.extend(range(first, last + 1))
    return found
