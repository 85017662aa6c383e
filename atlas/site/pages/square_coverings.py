"""The galleries and covering pages of T_n."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from typing import Any

from atlas.grids.tiles import Rows, text_grid
from atlas.library.coverings import Covering, Coverings
from atlas.library.rectangles import RectangleCovering
from atlas.site.pages.coverings import Shelf, gallery_files, piece, pinned_files
from atlas.site.site import Site
from atlas.site.tasks import Task
from atlas.squares.labels import format_label
from atlas.squares.partition import domino_count, part_of
from atlas.squares.words import free_diagonals, toggled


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

    def members(self) -> list[Covering]:
        return list(Coverings(self.n, self.k))

    def group(self, covering: Covering) -> str:
        return covering.class_name

    def values(self, site: Site) -> dict[str, Any]:
        others = domino_count(self.n) - self.k
        vertical, horizontal = (others, self.k) if self.n % 2 else (self.k, others)
        return {"n": self.n, "k": self.k, "vertical": vertical, "horizontal": horizontal}

    def gaps(self, site: Site, covering: Covering, marked: Rows) -> dict[str, str]:
        flipped = covering.flipped
        twin = RectangleCovering._of_valid(tuple(text_grid(marked).split("\n")))
        return {
            "ternary": ", ".join(map(str, covering.ternary)).replace("-", "−"),
            "part": piece(site, "part", part_of(self.n, flipped)).fill(),
            "flipped": ", ".join([piece(site, "flipped", d).fill() for d in flipped]) or "none",
            "neighbours": self._neighbours(site, covering),
            "twin": twin.label,
            "twin_address": site.link_to(twin),
        }

    def _neighbours(self, site: Site, covering: Covering) -> str:
        n, word = self.n, covering.word
        items = []
        for flip in free_diagonals(n, word, covering.flipped):
            label = format_label(n, toggled(word, flip))
            back = word[flip.index - 1] == flip.direction
            k = self.k + (-flip.length if back else flip.length)
            built = site.has_square_page(n, k, label)
            items.append(piece(site, "neighbour", flip, back, k, built).fill(label=label))
        return "".join(items)
