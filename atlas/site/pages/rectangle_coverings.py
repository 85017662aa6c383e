"""The galleries and covering pages of the rectangles."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache, partial
from operator import attrgetter
from typing import Any

from atlas.claims.rooms import counts_by_monominoes
from atlas.drawing.features import features_svg
from atlas.grids.features import Feature, features_of
from atlas.grids.tiles import Rows, mirror, turn_clockwise
from atlas.library.coverings import Covering
from atlas.library.formats import RECTANGLE_HEADER
from atlas.library.rectangles import RectangleCovering, RectangleCoverings
from atlas.rectangles.counts import count
from atlas.rectangles.labels import format_label, word_of
from atlas.site import addresses
from atlas.site.output.tables import TablePart
from atlas.site.pages.coverings import Batch, Shelf, gallery_files, piece, pinned_files
from atlas.site.site import Site
from atlas.site.tasks import Made, Task
from atlas.squares.identify import identify
from atlas.support.stencil import Columns
from atlas.support.text import counted

_Image = tuple[int, int, str]  # The rows, columns and label of a covering, turned or mirrored.


def tasks(site: Site) -> Iterator[Task]:
    sides = range(1, site.scope.max_side + 1)
    pinned = [each for each in site.pinned if isinstance(each, RectangleCovering)]
    records = site.content.records["rooms"]
    counts = counts_by_monominoes(
        {side: records[side].outcome for side in sides if side in records}
    )
    for r, c in [(r, c) for r in sides for c in sides if r <= c]:
        weight = sum(counts[r, c].values()) if (r, c) in counts else count(r, c)
        yield Task(partial(_room_files, rows=r, columns=c), weight)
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
        return TablePart(path, self.monominoes, RECTANGLE_HEADER)

    def members(self) -> list[RectangleCovering]:
        return _galleries(self.rows, self.columns)[self.monominoes]

    def gallery_values(self) -> dict[str, Any]:
        others = list(_galleries(self.rows, self.columns))
        return {**self.page_values(), "monominoes": self.monominoes, "others": others}

    def page_values(self) -> dict[str, int]:
        return {"r": self.rows, "c": self.columns}

    def gaps(self, site: Site, batch: Batch[RectangleCovering]) -> Columns:
        features = list(map(features_of, batch.marked))
        images = [_images(grid) for grid in batch.plain]
        verticals = [str(each.vertical) for each in batch.coverings]
        return {
            **batch.shared(rows=self.rows, columns=self.columns, monominoes=self.monominoes),
            **batch.shared(counted=counted(self.monominoes, "monomino", "monominoes")),
            "group": [f"v{count}" for count in verticals],
            "vertical": verticals,
            "horizontal": [str(each.horizontal) for each in batch.coverings],
            "features": [_summary(site, each) for each in features],
            "rays": list(map(features_svg, batch.marked, features)),
            "twin": [self._twin(site, grid) for grid in batch.plain],
            "symmetries": [_symmetries(site, each) for each in images],
            "images": [_other_images(site, each) for each in images],
        }

    def _twin(self, site: Site, grid: Rows) -> str:
        if not self.rows == self.columns == self.monominoes > 1:
            return ""
        twin = Covering(*identify(grid))
        return piece(site, "twin").fill(label=twin.label, address=site.link_to(twin))


def _room_files(site: Site, rows: int, columns: int) -> Iterator[Made]:
    for monominoes in _galleries(rows, columns):
        yield from gallery_files(site, RoomShelf(rows, columns, monominoes))


@lru_cache(maxsize=1)
def _galleries(rows: int, columns: int) -> dict[int, list[RectangleCovering]]:
    """By monominoes, each sorted by vertical dominoes and then by label."""
    galleries: dict[int, list[RectangleCovering]] = {}
    in_order = attrgetter("monominoes", "vertical", "label")
    for covering in sorted(RectangleCoverings(rows, columns), key=in_order):
        galleries.setdefault(covering.monominoes, []).append(covering)
    return galleries


def _summary(site: Site, features: Sequence[Feature]) -> str:
    kinds = tuple(sorted([feature.kind for feature in features]))
    return piece(site, "features", kinds, sum([len(each.rays) for each in features])).fill()


def _symmetries(site: Site, images: list[_Image]) -> str:
    fixed = tuple([motion for motion in range(1, 8) if images[motion] == images[0]])
    return piece(site, "symmetries", fixed).fill()


def _other_images(site: Site, images: list[_Image]) -> str:
    pictured, linked = [], []
    for motion, image in enumerate(images):
        if images.index(image) < motion or not motion:
            continue
        rows, columns, label = image
        if site.has_room_page(rows, columns, label):
            path = f"{rows}x{columns}/{label}"
            pictured.append(path.join(piece(site, "pictured_image", motion).between))
        else:
            linked.append(label.join(piece(site, "linked_image", motion).between))
    shown = piece(site, "images", bool(pictured), bool(linked))
    return shown.fill(pictured="".join(pictured), linked=", ".join(linked))


def _images(grid: Rows) -> list[_Image]:
    """By motion: a mirroring or none, and then 0 to 3 quarter turns."""
    images = []
    for start in (grid, mirror(grid)):
        turned = start
        for _ in range(4):
            image, turned = _named_and_turned(turned)
            images.append(image)
    return images


@lru_cache(maxsize=2048)
def _named_and_turned(grid: Rows) -> tuple[_Image, Rows]:
    """Up to eight coverings of a room have the same images."""
    shape = len(grid), len(grid[0])
    return (*shape, format_label(*shape, word_of(grid))), turn_clockwise(grid)
