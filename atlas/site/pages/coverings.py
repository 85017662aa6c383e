"""The page and figure of each covering, and the galleries."""

from collections.abc import Iterator
from typing import NamedTuple

from atlas.coverings.covering import Covering, rows_of
from atlas.coverings.diagonals import Diagonal
from atlas.coverings.generation import words
from atlas.coverings.grids import text_grid
from atlas.coverings.labels import format_label
from atlas.coverings.partition import part_of
from atlas.coverings.words import free_diagonals, toggled
from atlas.drawing.mats import covering_svg, describe
from atlas.drawing.tikz import covering_tikz
from atlas.site import addresses
from atlas.site.output.staging import File
from atlas.site.site import Site


class _Place(NamedTuple):
    """Where a covering stands in its gallery."""

    position: int
    count: int
    previous: str | None
    next: str | None


def gallery_files(site: Site, n: int, k: int) -> Iterator[File]:
    listed = list(words(n, k))
    labels = [None, *(format_label(n, word) for word in listed), None]
    starts = range(0, len(listed), addresses.GALLERY_PAGE_SIZE)
    for start in starts:
        shown = [Covering(n, word) for word in listed[start : start + addresses.GALLERY_PAGE_SIZE]]
        yield site.page(
            "gallery.html",
            addresses.gallery(n, k, start),
            n=n,
            k=k,
            coverings=shown,
            count=len(listed),
            start=start,
            starts=starts,
        )
        for position, covering in enumerate(shown, start):
            place = _Place(position, len(listed), labels[position], labels[position + 2])
            yield from _covering_files(site, covering, place)


def pinned_files(site: Site) -> Iterator[File]:
    for covering in site.pinned:
        yield from _covering_files(site, covering, None)


def _covering_files(site: Site, covering: Covering, place: _Place | None) -> Iterator[File]:
    n, label, rows = covering.n, covering.label, rows_of(covering)
    path = addresses.covering_page(n, label)
    yield addresses.covering_figure(n, label), covering_svg(covering, rows)
    yield site.page(
        "covering.html",
        path,
        covering=covering,
        n=n,
        k=covering.k,
        label=label,
        description=describe(covering),
        grid=text_grid(rows),
        place=place,
        leader=part_of(n, covering.flipped).leader,
        neighbours=_neighbours(site, covering),
        bibtex=site.citations.covering_bibtex(label, path),
        latex=site.citations.covering_link(label, path),
        tikz=covering_tikz(label, rows),
    )


def _neighbours(site: Site, covering: Covering) -> list[tuple[str, Diagonal, int, bool]]:
    """Each one's label, the diagonal flipped, its k, and whether it has a page."""
    n, word = covering.n, covering.word
    built_ks = site.scope.gallery_ks(n)
    found = []
    for flip in free_diagonals(n, word, covering.flipped):
        label = format_label(n, toggled(word, flip))
        k = covering.k + (-flip.length if word[flip.index - 1] == flip.direction else flip.length)
        found.append((label, flip, k, k in built_ks or label in site.notes))
    return found
