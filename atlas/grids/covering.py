"""What every family's coverings have in common: a label and a grid."""

from abc import ABC, abstractmethod

from atlas.grids.tiles import Rows, Tile, text_grid, tiles_of


class GridCovering(ABC):
    @property
    @abstractmethod
    def label(self) -> str: ...

    @abstractmethod
    def _marked_rows(self) -> Rows: ...

    @property
    def grid(self) -> str:
        return text_grid(self._marked_rows())

    @property
    def tiles(self) -> tuple[Tile, ...]:
        return tiles_of(self._marked_rows())

    def __str__(self) -> str:
        return self.label


def rows_of(covering: GridCovering) -> Rows:
    """The marked grid, which is not public."""
    return covering._marked_rows()
