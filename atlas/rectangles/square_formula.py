"""The n×n coverings with m < n monominoes, by the formula of the claim `squares`.

With z = t² for a vertical domino, ⟨i⟩ is t^−i (1 + z^i), so W_a is a power of t times S_(|a|−1).
"""

from collections import Counter
from collections.abc import Iterator

from atlas.squares.subsets import triangle
from atlas.support.progress import tracked

MAX_MONOMINOES = 300


def square_total(m: int) -> int:
    return (3 * m + 2) << m


def square_counts(n: int, m: int) -> dict[int, int]:
    """By vertical dominoes, without zero counts, for m < n of the same parity."""
    from flint import fmpz_poly

    s = [fmpz_poly([1])] * 2  # s[|a|] is S_(|a|−1).
    for length in range(1, m):
        s.append(s[-1] + s[-1].left_shift(length))
    dominoes = (n * n - m) // 2
    counts: Counter[int] = Counter()
    sizes = [(a, total - a) for total in (m, m - 1) for a in range(total // 2 + 1)]
    for a, b in tracked(sizes, "Counting", len(sizes)):
        product = [int(value) for value in (s[a] * s[b]).coeffs()]
        lowest = -triangle(a - 1) - triangle(b - 1)
        for excess, times in Counter(_excesses(a, b, n - m if a + b == m else b - a)).items():
            for vertical, value in enumerate(product, (dominoes + lowest + excess) // 2):
                counts[vertical] += times * value
    return dict(sorted(counts.items()))


def _excesses(a: int, b: int, bracket: int) -> Iterator[int]:
    """The exponents of t in ⟨bracket⟩·t^(xy), over the x and y of sizes a and b in either order."""
    for x, y in {(x, y) for p in (a, -a) for q in (b, -b) for x, y in ((p, q), (q, p))}:
        yield x * y + bracket
        yield x * y - bracket
