"""A covering of any rectangle, and the set of those of one room."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import TYPE_CHECKING, Any, Self

from atlas.errors import InputError, require_range
from atlas.grids.reading import Grid, read_rows
from atlas.grids.rule import check_dominoes
from atlas.grids.tiles import OPEN, Rows
from atlas.library.pictures import Drawn
from atlas.library.recorded import room_count
from atlas.library.sets import CoveringSet, Seed, generator_for
from atlas.rectangles import limits
from atlas.rectangles.completions import Completions, empty_room
from atlas.rectangles.covering import WallCovering
from atlas.rectangles.filters import MONOMINOES, VERTICALS, Filter
from atlas.support.text import counted

if TYPE_CHECKING:
    from sympy import Poly

MAX_SIDE = 100_000


class RectangleCovering(WallCovering, Drawn):
    """A tatami covering of any rectangle: immutable, hashable, drawn in notebooks.

    >>> RectangleCovering.from_grid("<><>/^<>^/v<>v").label
    'r3x4-hhvhv'
    """


@dataclass(frozen=True, repr=False)
class RectangleCoverings(CoveringSet[RectangleCovering]):
    """The coverings of a room, perhaps only those with given numbers of tiles. Nothing is listed.

    Their order and their seeded draws may change between releases.

    >>> RectangleCoverings(4, 6, monominoes=0).size
    3
    """

    rows: int
    columns: int
    monominoes: int | None = None
    vertical: int | None = None
    _balanced: bool = field(default=False, kw_only=True)
    _partial: Rows | None = field(default=None, kw_only=True)

    def __post_init__(self) -> None:
        for side in ("rows", "columns"):
            object.__setattr__(self, side, require_range(side, getattr(self, side), 1, MAX_SIDE))
        for name in ("monominoes", "vertical"):
            if getattr(self, name) is not None:
                object.__setattr__(self, name, require_range(name, getattr(self, name), 0))

    @classmethod
    def completing(
        cls, grid: Grid, monominoes: int | None = None, vertical: int | None = None
    ) -> Self:
        """The coverings that have every tile of a text grid with `.` in its open cells."""
        partial = read_rows(grid, partial=True)
        limits.require_drawable(len(partial), len(partial[0]))
        check_dominoes(partial)
        has_tiles = any(row.strip(OPEN) for row in partial)
        shape = len(partial), len(partial[0])
        return cls(*shape, monominoes, vertical, _partial=partial if has_tiles else None)

    @cached_property
    def size(self) -> int:
        """The exact number; `len` gives it too, but only below 2^63."""
        known = None if self._partial else room_count(self.rows, self.columns, self._filter)
        return self._completions.size if known is None else known

    def __bool__(self) -> bool:
        return self.size > 0

    def __iter__(self) -> Iterator[RectangleCovering]:
        return map(self._member, range(self._completions.numbered()))

    def __contains__(self, item: object) -> bool:
        if not isinstance(item, RectangleCovering):
            return False
        cells = zip("\n".join(self._partial or ()), item.grid, strict=False)
        return (
            (item.rows, item.columns) == (self.rows, self.columns)
            and self._filter.admits(item.monominoes, item.horizontal, item.vertical)
            and all(given in (OPEN, found) for given, found in cells)
        )

    def random(self, seed: Seed = None) -> RectangleCovering:
        """A member drawn exactly uniformly, by unranking a uniform integer."""
        size = self._completions.numbered()
        if not size:
            raise InputError(f"There is no {self._description}.")
        return self._member(generator_for(seed).randrange(size))

    def polynomial(self) -> "Poly":
        """The members counted in sympy, with m for a monomino and v for a vertical domino."""
        terms = self._completions.tally([MONOMINOES, VERTICALS])
        import sympy

        area = self.rows * self.columns
        admitted = {
            (m, v): count
            for (m, v), count in terms.items()
            if self._filter.admits(m, (area - m) // 2 - v, v)
        }
        return sympy.Poly.from_dict(admitted, *sympy.symbols("m v"), domain="ZZ")

    @property
    def _filter(self) -> Filter:
        return Filter(self.monominoes, self.vertical, self._balanced)

    @cached_property
    def _completions(self) -> Completions:
        if self._partial is None:
            limits.require_countable(self.rows, self.columns)
        completions = Completions(
            self._partial or empty_room(self.rows, self.columns), self._filter
        )
        if completions.open_cells > limits.MAX_OPEN_CELLS:
            limits.require_countable(self.rows, self.columns)
        return completions

    def _member(self, rank: int) -> RectangleCovering:
        return RectangleCovering._of_valid(self._completions.unrank(rank))

    @property
    def _description(self) -> str:
        kind = (
            "completion of this grid"
            if self._partial
            else f"covering of {self.rows}×{self.columns}"
        )
        tiles = [
            counted(number, name, f"{name}es")
            for name, number in (("monomino", self.monominoes), ("vertical domino", self.vertical))
            if number is not None
        ]
        conditions = f" with {' and '.join(tiles)}" if tiles else ""
        return f"{'balanced ' * self._balanced}{kind}{conditions}"

    def __getstate__(self) -> dict[str, Any]:
        """Without the solver's tables."""
        return {name: value for name, value in vars(self).items() if name != "_completions"}

    def __repr__(self) -> str:
        named = {"monominoes": self.monominoes, "vertical": self.vertical}
        filters = "".join(f", {name}={value}" for name, value in named.items() if value is not None)
        if self._partial:
            return f"RectangleCoverings.completing({'/'.join(self._partial)!r}{filters})"
        return f"RectangleCoverings({self.rows}, {self.columns}{filters})"


def balanced_part(coverings: RectangleCoverings) -> RectangleCoverings:
    """Those with as many vertical dominoes as horizontal ones."""
    return replace(coverings, _balanced=True)
