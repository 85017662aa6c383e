"""The page and figure of each covering, and the galleries."""

from collections.abc import Iterator
from functools import lru_cache
from html import escape
from itertools import groupby
from typing import NamedTuple

from atlas.drawing.mats import covering_svg, describe
from atlas.drawing.tikz import covering_tikz
from atlas.grids.covering import rows_of
from atlas.grids.tiles import text_grid
from atlas.library.coverings import Covering, Coverings
from atlas.site import addresses
from atlas.site.output.staging import File
from atlas.site.site import Site
from atlas.squares.labels import format_label
from atlas.squares.partition import part_of
from atlas.squares.words import free_diagonals, toggled
from atlas.support.stencil import Stencil, gap

_LABEL = str(gap("label"))


class _Gallery(NamedTuple):
    """One page of a gallery, as its coverings link back to it."""

    start: int
    size: int


def gallery_files(site: Site, n: int, k: int) -> Iterator[File]:
    listed = list(Coverings(n, k))
    labels = ["", *(covering.label for covering in listed), ""]
    starts = range(0, len(listed), addresses.GALLERY_PAGE_SIZE)
    for start in starts:
        shown = listed[start : start + addresses.GALLERY_PAGE_SIZE]
        by_class = groupby(shown, lambda covering: covering.class_name)
        yield site.page(
            "gallery.html",
            addresses.gallery(n, k, start),
            n=n,
            k=k,
            shown=[(name, [each.label for each in members]) for name, members in by_class],
            end=start + len(shown),
            count=len(listed),
            start=start,
            starts=starts,
        )
        page = _page_stencil(site, shown[0], _Gallery(start, len(listed)))
        for position, covering in enumerate(shown, start):
            before, after = labels[position], labels[position + 2]
            yield from _covering_files(
                site,
                covering,
                page,
                position=str(position + 1),
                previous=before and _link(site, "previous", before),
                next=after and _link(site, "next", after),
            )


def pinned_files(site: Site) -> Iterator[File]:
    for covering in site.pinned:
        yield from _covering_files(site, covering, _page_stencil(site, covering, None))


def _page_stencil(site: Site, sample: Covering, gallery: _Gallery | None) -> Stencil:
    """The page of any covering that has the sample's n and k."""
    path = addresses.covering_page(sample.n, _LABEL)
    _, markup = site.page(
        "covering.html",
        path,
        n=sample.n,
        k=sample.k,
        vertical=sample.vertical,
        horizontal=sample.horizontal,
        gallery=gallery,
        bibtex=site.citations.covering_bibtex(_LABEL, path),
        latex=site.citations.covering_link(_LABEL, path),
    )
    return Stencil(markup)


def _covering_files(site: Site, covering: Covering, page: Stencil, **pager: str) -> Iterator[File]:
    n, label, rows, flipped = covering.n, covering.label, rows_of(covering), covering.flipped
    yield addresses.covering_figure(n, label), covering_svg(covering, rows)
    markup = page.fill(
        label=label,
        description=describe(covering, rows),
        note=_piece(site, "note", site.notes.get(label)),
        ternary=", ".join(map(str, covering.ternary)).replace("-", "−"),
        part=_piece(site, "part", part_of(n, flipped)),
        flipped=", ".join([_piece(site, "flipped", each) for each in flipped]) or "none",
        neighbours=_neighbours(site, covering),
        grid=escape(text_grid(rows), quote=False),
        tikz=escape(covering_tikz(label, rows), quote=False),
        **pager,
    )
    yield addresses.covering_page(n, label), markup


def _neighbours(site: Site, covering: Covering) -> str:
    n, word = covering.n, covering.word
    built_ks = site.scope.gallery_ks(n)
    items = []
    for flip in free_diagonals(n, word, covering.flipped):
        label = format_label(n, toggled(word, flip))
        back = word[flip.index - 1] == flip.direction
        k = covering.k + (-flip.length if back else flip.length)
        macro = "neighbour" if k in built_ks or label in site.notes else "unbuilt_neighbour"
        items.append(_link(site, macro, label, flip, back, k))
    return "".join(items)


@lru_cache(maxsize=2048)
def _piece(site: Site, macro: str, *arguments: object) -> str:
    return str(site.macro("covering-parts.html", macro, *arguments))


def _link(site: Site, macro: str, label: str, *arguments: object) -> str:
    return _piece(site, macro, *arguments).replace(_LABEL, label)
