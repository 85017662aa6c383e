"""The galleries and covering pages of the rectangles."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache, partial
from typing import Any

from atlas.drawing.features import features_svg
from atlas.grids.tiles import Rows, mirror, turn_clockwise
from atlas.library.coverings import Covering
from atlas.library.formats import RECTANGLE_HEADER
from atlas.library.rectangles import RectangleCovering, RectangleCoverings
from atlas.rectangles.counts import count
from atlas.rectangles.labels import format_label, word_of
from atlas.site import addresses
from atlas.site.output.tables import TablePart
from atlas.site.pages.coverings import Shelf, gallery_files, piece, pinned_files
from atlas.site.site import Site
from atlas.site.tasks import Task


def tasks(site: Site) -> Iterator[Task]:
    sides = range(1, site.scope.max_side + 1)
    pinned = [each for each in site.pinned if isinstance(each, RectangleCovering)]
    for rows, columns in [(r, c) for r in sides for c in sides if r <= c]:
        yield Task(partial(_room_files, rows=rows, columns=columns), count(rows, columns))
    for each in pinned:
        shelf = RoomShelf(each.rows, each.columns, each.monominoes)
        yield Task(partial(pinned_files, shelf=shelf, covering=each))


@dataclass(frozen=True)
class RoomShelf(Shelf[RectangleCovering]):
    rows: int
    columns: int
    monominoes: int

    templates = "rectangles"

    @property
    def stem(self) -> str:
        return f"m{self.monominoes}"

    def table_part(self) -> TablePart:
        path = addresses.room_data(self.rows, self.columns)
        return TablePart(path, self.monominoes, [RECTANGLE_HEADER])

    def members(self) -> list[RectangleCovering]:
        return _galleries(self.rows, self.columns)[self.monominoes]

    def group(self, covering: RectangleCovering) -> str:
        return f"v{covering.vertical}"

    def gallery_values(self) -> dict[str, Any]:
        return {**self.page_values(), "others": list(_galleries(self.rows, self.columns))}

    def page_values(self) -> dict[str, int]:
        return {"r": self.rows, "c": self.columns, "monominoes": self.monominoes}

    def gaps(
        self, site: Site, covering: RectangleCovering, marked: Rows, plain: Rows
    ) -> dict[str, str]:
        features = covering.features
        kinds = tuple(sorted(Counter(feature.kind for feature in features).items()))
        rays = sum(len(feature.rays) for feature in features)
        return {
            "vertical": str(covering.vertical),
            "horizontal": str(covering.horizontal),
            "features": piece(site, "features", kinds, rays).fill(),
            "rays": features_svg(marked, features),
            "twin": self._twin(site, covering),
            **_symmetries(site, plain),
        }

    def _twin(self, site: Site, covering: RectangleCovering) -> str:
        if not self.rows == self.columns == self.monominoes > 1:
            return ""
        twin = Covering.from_grid(covering.grid)
        return piece(site, "twin").fill(label=twin.label, address=site.link_to(twin))


def _room_files(site: Site, rows: int, columns: int) -> Iterator[object]:
    for monominoes in _galleries(rows, columns):
        yield from gallery_files(site, RoomShelf(rows, columns, monominoes))


@lru_cache(maxsize=1)
def _galleries(rows: int, columns: int) -> dict[int, list[RectangleCovering]]:
    """By monominoes, each sorted by vertical dominoes and then by label."""
    galleries: dict[int, list[RectangleCovering]] = {}
    for covering in sorted(RectangleCoverings(rows, columns), key=RectangleCovering._sort_key):
        galleries.setdefault(covering.monominoes, []).append(covering)
    return galleries


def _symmetries(site: Site, grid: Rows) -> dict[str, str]:
    """A motion is a mirroring or none, and then some quarter turns."""
    images = [*_turns(grid), *_turns(mirror(grid))]
    pictured, linked = [], []
    for motion, image in enumerate(images):
        if images.index(image) < motion or not motion:
            continue
        rows, columns, label = image
        if site.has_room_page(rows, columns, label):
            path = f"{rows}x{columns}/{label}"
            pictured.append(piece(site, "pictured_image", motion).fill(path=path))
        else:
            linked.append(piece(site, "linked_image", motion).fill(label=label))
    fixed = tuple([motion for motion in range(1, 8) if images[motion] == images[0]])
    shown = piece(site, "images", bool(pictured), bool(linked))
    return {
        "symmetries": piece(site, "symmetries", fixed).fill(),
        "images": shown.fill(pictured="".join(pictured), linked=", ".join(linked)),
    }


@lru_cache(maxsize=1024)
def _turns(grid: Rows) -> list[tuple[int, int, str]]:
    """The rows, columns and label after 0 to 3 quarter turns."""
    turns = []
    for _ in range(4):
        shape = len(grid), len(grid[0])
        turns.append((*shape, format_label(*shape, word_of(grid))))
        grid = turn_clockwise(grid)
    return turns
