"""The galleries and covering pages of T_n."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cache, lru_cache, partial
from itertools import accumulate, groupby
from typing import Any

from atlas.library.coverings import Covering, Coverings
from atlas.library.formats import SQUARE_HEADER
from atlas.rectangles import labels as wall_labels
from atlas.site import addresses
from atlas.site.output.tables import TablePart
from atlas.site.pages.coverings import Batch, Shelf, gallery_files, piece, pinned_files
from atlas.site.site import Site
from atlas.site.tasks import Made, Task
from atlas.squares.diagonals import STAYED, diagonal, side_of
from atlas.squares.partition import parts
from atlas.squares.words import free_diagonals
from atlas.support.stencil import Columns, gap

_MOST_PAGES = 8000  # In a task, so that the progress bar keeps moving.
_TERNARY = str.maketrans({STAYED: "0, ", "u": "1, ", "r": "1, ", "d": "−1, ", "l": "−1, "})


def tasks(site: Site, jobs: int) -> Iterator[Task]:
    """The galleries of one n share rows and stencils, so few workers should have to make those."""
    sizes = dict(site.scope.gallery_sizes())
    # With a tenth over, two workers leave the last n whole: it has a little over half the pages.
    most = min(_MOST_PAGES, 1.1 * sum(map(sum, sizes.values())) / jobs)
    for n, counts in sizes.items():
        turns = [before // most for before in accumulate(counts, initial=0)]
        for _, group in groupby(range(len(counts)), key=turns.__getitem__):
            ks = list(group)
            yield Task(partial(_galleries, n=n, ks=ks), sum(counts[k] for k in ks))
    for each in site.pinned:
        if isinstance(each, Covering):
            yield Task(partial(pinned_files, shelf=SquareShelf(each.n, each.k), covering=each))


def _galleries(site: Site, n: int, ks: list[int]) -> Iterator[Made]:
    for k in ks:
        yield from gallery_files(site, SquareShelf(n, k))


@dataclass(frozen=True)
class SquareShelf(Shelf[Covering]):
    n: int
    k: int

    templates = "squares"

    @property
    def stem(self) -> str:
        return f"k{self.k}"

    def table_part(self) -> TablePart:
        return TablePart(addresses.coverings_data(self.n), self.k, SQUARE_HEADER)

    def members(self) -> list[Covering]:
        return list(Coverings(self.n, self.k))

    def gallery_values(self) -> dict[str, Any]:
        return {"n": self.n, "k": self.k}

    def page_values(self) -> dict[str, int]:
        return {"n": self.n}

    def gaps(self, site: Site, batch: Batch[Covering]) -> Columns:
        n, k, first = self.n, self.k, batch.coverings[0]
        classes = [each.class_name for each in batch.coverings]
        twins = [wall_labels.format_label(n, n, wall_labels.word_of(grid)) for grid in batch.plain]
        return {
            **batch.shared(n=n, k=k, k_value=k),  # A template would set a bare k in italics.
            **batch.shared(vertical=first.vertical, horizontal=first.horizontal),
            "group": classes,
            "class": classes,
            "part": [_class_link(site, n, name) for name in classes],
            "ternary": [each.word.translate(_TERNARY)[:-2] for each in batch.coverings],
            "flipped": [
                ", ".join([_flipped(site, n, d.index, d.direction) for d in each.flipped]) or "none"
                for each in batch.coverings
            ],
            "neighbours": list(self._neighbours(site, batch)),
            "twin": twins,
            "twin_address": [self._twin_address(site, twin) for twin in twins],
        }

    def _twin_address(self, site: Site, twin: str) -> str:
        if site.has_room_page(self.n, self.n, twin):
            return f"{addresses.room_folder(self.n, self.n)}{twin}.html"
        return addresses.explorer(twin)

    def _neighbours(self, site: Site, batch: Batch[Covering]) -> Iterator[str]:
        n, featured, around = self.n, site.notes, _links_from(site, self.n, self.k)
        for covering, label in zip(batch.coverings, batch.labels, strict=True):
            # The word ends the label, so a flip changes one letter of that.
            links, start = [], len(label) - len(covering.word) - 1
            for flip in free_diagonals(n, covering.word, covering.flipped):
                at = start + flip.index
                back = label[at] != STAYED
                to = f"{label[:at]}{STAYED if back else flip.direction}{label[at + 1 :]}"
                links.append(to.join(around(flip.index, flip.direction, back, to in featured)))
            yield "".join(links)


@lru_cache(maxsize=1024)
def _class_link(site: Site, n: int, name: str) -> str:
    return piece(site, "part", next(part for part in parts(n) if part.name == name)).fill()


@lru_cache(maxsize=1024)
def _flipped(site: Site, n: int, index: int, direction: str) -> str:
    return piece(site, "flipped", diagonal(n, index, direction)).fill()


@lru_cache(maxsize=1)
def _links_from(site: Site, n: int, k: int) -> Callable[[int, str, bool, bool], list[str]]:
    """For each flip from the coverings with this k, the text around the label in its link."""

    @cache
    def around(index: int, direction: str, back: bool, featured: bool) -> list[str]:
        length = diagonal(n, index, direction).length
        reached = k - length if back else k + length
        built = featured or site.scope.has_gallery(n, reached)
        link = piece(site, "neighbour", side_of(n, index), index, direction, back, built)
        return link.fill(label=gap("label"), k=str(reached)).split(gap("label"))

    return around
