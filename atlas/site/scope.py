"""How much of the atlas a build covers, and how much is too much."""

from collections.abc import Iterator
from typing import NamedTuple, Self

from atlas.errors import InputError, describe_integer, require_range
from atlas.polynomials.recurrence import vh_sequence
from atlas.site.addresses import MAX_PAGE_N
from atlas.squares import partition

DEFAULT_POLY_N = 200
MAX_POLY_N = 500
DEFAULT_SIDE = 6
MAX_SIDE = 12  # Some 600,000 coverings.
MAX_COVERING_BYTES = 15 * 10**9


class Scope(NamedTuple):
    max_n: int
    max_k: int | None
    poly_n: int
    max_side: int = 0

    @classmethod
    def checked(
        cls, max_n: int, max_k: int | None, poly_n: int | None, max_side: int | None = None
    ) -> Self:
        require_range("--max-n", max_n, 2)
        if max_k is not None:
            require_range("--max-k", max_k, 0)
        scope = cls(
            max_n,
            max_k,
            max(DEFAULT_POLY_N, max_n) if poly_n is None else poly_n,
            min(DEFAULT_SIDE, max_n) if max_side is None else max_side,
        )
        require_range("--max-side", scope.max_side, 0, MAX_SIDE)
        require_range("--poly-n", scope.poly_n, 2)
        scope._refuse_too_many_coverings()
        scope._refuse_too_many_polynomials()
        return scope

    def gallery_ks(self, n: int) -> range:
        if n > self.max_n:
            return range(0)
        top = partition.max_k(n)
        return range((top if self.max_k is None else min(top, self.max_k)) + 1)

    def has_gallery(self, n: int, k: int) -> bool:
        return n <= self.max_n and (self.max_k is None or k <= self.max_k)

    def gallery_sizes(self) -> Iterator[tuple[int, list[int]]]:
        """For each n, the number of coverings in each of its galleries."""
        terms = None if self.max_k is None else self.max_k + 1
        return zip(range(2, self.max_n + 1), vh_sequence(terms), strict=False)

    def has_galleries(self, rows: int, columns: int) -> bool:
        return rows <= columns <= self.max_side

    def tabulated_side(self, most: int) -> int:
        """How far a table of rooms goes, so that a small build stays small."""
        return min(most, max(self.poly_n, self.max_side))

    def _refuse_too_many_coverings(self) -> None:
        size = 0
        for n, counts in self.gallery_sizes():
            size += sum(counts) * (8000 + 16 * n * n)  # About what a page and its figure take.
            if size > MAX_COVERING_BYTES or n > MAX_PAGE_N:
                raise InputError(
                    f"--max-n {describe_integer(self.max_n)} asks for {self._page_count(n)} "
                    f"covering pages, past the limit of {MAX_COVERING_BYTES // 10**9} GB and "
                    f"n = {MAX_PAGE_N}; use --max-n {n - 1} or less, set a small --max-k, or pin "
                    "single coverings in featured.yaml."
                )

    def _page_count(self, reached: int) -> str:
        if self.max_k is None and self.max_n < 10**6:
            return describe_integer((self.max_n - 1) << (self.max_n - 2))
        smaller = Scope(reached, self.max_k, self.poly_n)
        return f"at least {sum(sum(counts) for _, counts in smaller.gallery_sizes()):,}"

    def _refuse_too_many_polynomials(self) -> None:
        if self.poly_n > MAX_POLY_N:
            # About 5n³/18 coefficients in all, with up to 0.3n digits each.
            gigabytes = self.poly_n**4 // (20 * 10**9)
            raise InputError(
                f"--poly-n {describe_integer(self.poly_n)} would write some "
                f"{describe_integer(gigabytes)} GB of coefficients; use {MAX_POLY_N} or less, and "
                "'tatami-atlas poly' for a single larger polynomial."
            )
