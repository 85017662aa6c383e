"""Rays and the four features where they start, after Erickson, Ruskey, Schurch and Woodcock.

Where the end of one domino meets the side of a perpendicular one, the two make an L, and the rule
forces a third domino round the outer corner of the L, and so on to a wall. That is a ray. The
tile in the inner corner is either the ray's previous domino or part of the feature that starts it.
"""

from collections.abc import Iterator
from typing import NamedTuple

from atlas.grids.tiles import Cell, Rows, Tile, cells_of, tiles_of

_DIRECTIONS = {
    (-1, -1): "northwest",
    (-1, 1): "northeast",
    (1, -1): "southwest",
    (1, 1): "southeast",
}


class Ray(NamedTuple):
    """`tiles` are dominoes of alternating kinds, from the feature to a wall."""

    direction: str
    tiles: tuple[Tile, ...]


class Feature(NamedTuple):
    """`kind` is loner, vee, bidimer or vortex. A wall may leave no room for some of the rays."""

    kind: str
    tiles: tuple[Tile, ...]
    rays: tuple[Ray, ...]


def features_of(marked: Rows) -> tuple[Feature, ...]:
    """In reading order of their first tiles."""
    floor = _Floor(marked)
    sources: dict[tuple[Tile, ...], list[Ray]] = {tiles: [] for tiles in floor.sure_sources()}
    for inner, ray in floor.ray_starts():
        first = ray.tiles[0]
        partner = first if inner.kind == first.kind else floor.monomino_beside(inner)
        sources.setdefault(_in_reading_order(inner, partner or inner), []).append(ray)
    ordered = sorted(sources, key=lambda tiles: [(tile.row, tile.column) for tile in tiles])
    return tuple(Feature(floor.kind(each), each, tuple(sorted(sources[each]))) for each in ordered)


def _in_reading_order(*tiles: Tile) -> tuple[Tile, ...]:
    return tuple(sorted(set(tiles), key=lambda tile: (tile.row, tile.column)))


def _is_monomino(tile: Tile) -> bool:
    return tile.width == tile.height


class _Floor:
    def __init__(self, marked: Rows) -> None:
        self.rows, self.columns = len(marked), len(marked[0])
        self.tiles = tiles_of(marked)
        self.at = {cell: tile for tile in self.tiles for cell in cells_of(tile)}

    def kind(self, tiles: tuple[Tile, ...]) -> str:
        if len(tiles) == 2:
            return "vee" if _is_monomino(tiles[0]) else "bidimer"
        return "vortex" if self._is_inside(tiles[0]) else "loner"

    def sure_sources(self) -> Iterator[tuple[Tile, ...]]:
        """Bidimers and vees, which are features even where the walls cut off all their rays."""
        if min(self.rows, self.columns) == 1:
            return
        for tile in self.tiles:
            for down, right in ((0, 1), (1, 0)):
                twin = tile._replace(row=tile.row + down, column=tile.column + right)
                other = self.at.get((twin.row, twin.column))
                if other and other[1:] == twin[1:]:
                    yield tile, other

    def monomino_beside(self, tile: Tile) -> Tile | None:
        y, x = tile.row, tile.column
        beside = map(self.at.get, ((y - 1, x), (y + 1, x), (y, x - 1), (y, x + 1)))
        return next((other for other in beside if other and _is_monomino(other)), None)

    def ray_starts(self) -> Iterator[tuple[Tile, Ray]]:
        """Each ray, with the tile in its first inner corner."""
        for tile in self.tiles:
            if _is_monomino(tile):
                continue
            for (down, right), direction in _DIRECTIONS.items():
                if not self._next(tile, down, right):
                    continue
                y, x = _leading_cell(tile, down, right)
                inner = self.at[(y - down, x) if tile.width == 2 else (y, x - right)]
                if _is_monomino(inner) or inner.kind == tile.kind:
                    tiles = [tile]
                    while following := self._next(tiles[-1], down, right):
                        tiles.append(following)
                    yield inner, Ray(direction, tuple(tiles))

    def _next(self, domino: Tile, down: int, right: int) -> Tile | None:
        """The domino that makes an L with this one's leading end, pointing this way."""
        y, x = _leading_cell(domino, down, right)
        if domino.width == 2:
            ahead, behind = (y, x + right), (y - down, x + right)
        else:
            ahead, behind = (y + down, x), (y + down, x - right)
        found = self.at.get(ahead)
        return found if found is self.at.get(behind) else None

    def _is_inside(self, tile: Tile) -> bool:
        return 0 < tile.row < self.rows - 1 and 0 < tile.column < self.columns - 1


def _leading_cell(tile: Tile, down: int, right: int) -> Cell:
    return tile.row + (down > 0) * (tile.height - 1), tile.column + (right > 0) * (tile.width - 1)
