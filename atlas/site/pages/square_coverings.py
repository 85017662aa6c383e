"""The galleries and covering pages of T_n."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from typing import Any

from atlas.grids.tiles import Rows
from atlas.library.coverings import Covering, Coverings
from atlas.library.formats import SQUARE_HEADER
from atlas.rectangles import labels as wall_labels
from atlas.site import addresses
from atlas.site.output.tables import TablePart
from atlas.site.pages.coverings import Shelf, gallery_files, piece, pinned_files
from atlas.site.site import Site
from atlas.site.tasks import Task
from atlas.squares.diagonals import STAYED
from atlas.squares.labels import format_label
from atlas.squares.partition import domino_count, part_of
from atlas.squares.words import free_diagonals, toggled
from atlas.support.stencil import Stencil

_TERNARY = str.maketrans({STAYED: "0, ", "u": "1, ", "r": "1, ", "d": "−1, ", "l": "−1, "})


def tasks(site: Site) -> Iterator[Task]:
    for n, counts in site.scope.gallery_sizes():
        for k, count in enumerate(counts):
            yield Task(partial(gallery_files, shelf=SquareShelf(n, k)), count)
    for each in site.pinned:
        if isinstance(each, Covering):
            yield Task(partial(pinned_files, shelf=SquareShelf(each.n, each.k), covering=each))


@dataclass(frozen=True)
class SquareShelf(Shelf[Covering]):
    n: int
    k: int

    templates = "squares"

    @property
    def stem(self) -> str:
        return f"k{self.k}"

    def table_part(self) -> TablePart:
        return TablePart(addresses.coverings_data(self.n), self.k, [SQUARE_HEADER])

    def members(self) -> list[Covering]:
        return list(Coverings(self.n, self.k))

    def group(self, covering: Covering) -> str:
        return covering.class_name

    def values(self, site: Site) -> dict[str, Any]:
        others = domino_count(self.n) - self.k
        vertical, horizontal = (others, self.k) if self.n % 2 else (self.k, others)
        return {"n": self.n, "k": self.k, "vertical": vertical, "horizontal": horizontal}

    def gaps(self, site: Site, covering: Covering, marked: Rows, plain: Rows) -> dict[str, str]:
        n, word, flipped = self.n, covering.word, covering.flipped
        names = [piece(site, "flipped", d.side, d.index, d.direction, d.length) for d in flipped]
        twin = wall_labels.format_label(n, n, wall_labels.word_of(plain))
        return {
            "ternary": word.translate(_TERNARY)[:-2],
            "part": piece(site, "part", part_of(n, flipped)).fill(),
            "flipped": ", ".join(map(Stencil.fill, names)) or "none",
            "neighbours": self._neighbours(site, covering),
            "twin": twin,
            "twin_address": (
                f"{addresses.room_folder(n, n)}{twin}.html"
                if site.has_room_page(n, n, twin)
                else addresses.explorer(twin)
            ),
        }

    def _neighbours(self, site: Site, covering: Covering) -> str:
        n, word = self.n, covering.word
        items = []
        for flip in free_diagonals(n, word, covering.flipped):
            label = format_label(n, toggled(word, flip))
            back = word[flip.index - 1] != STAYED
            k = self.k - flip.length if back else self.k + flip.length
            built = site.has_square_page(n, k, label)
            link = piece(site, "neighbour", flip.side, flip.index, flip.direction, back, built)
            items.append(link.fill(label=label, k=str(k)))
        return "".join(items)
