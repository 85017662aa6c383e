"""The galleries, and the page and figure of each covering, for either family."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator
from functools import cache, lru_cache, partial
from html import escape
from typing import Any, ClassVar, Generic, NamedTuple, TypeVar

from atlas.drawing.mats import covering_svg, describe
from atlas.drawing.tikz import MAX_CELLS, covering_tikz
from atlas.grids.covering import rows_of
from atlas.grids.tiles import Rows, text_grid
from atlas.library.coverings import Covering
from atlas.library.pictures import MAX_ON_A_PLATE
from atlas.library.rectangles import RectangleCovering
from atlas.site import addresses
from atlas.site.citations import breakable, is_long
from atlas.site.output.staging import File
from atlas.site.site import Site
from atlas.support.stencil import Stencil, gap

Member = TypeVar("Member", Covering, RectangleCovering)


class Shelf(ABC, Generic[Member]):
    """The coverings of one gallery: what their family adds to the common pages."""

    templates: ClassVar[str]  # The folder with the family's gallery.html and covering.html.

    @property
    @abstractmethod
    def stem(self) -> str:
        """The name of the gallery's first page, without its ending."""

    @abstractmethod
    def members(self) -> list[Member]: ...

    @abstractmethod
    def group(self, covering: Member) -> str:
        """The gallery has an anchor at the first covering of each group."""

    @abstractmethod
    def values(self, site: Site) -> dict[str, Any]:
        """For the family's templates."""

    @abstractmethod
    def gaps(self, site: Site, covering: Member, marked: Rows) -> dict[str, str]:
        """For the gaps that the family's covering.html leaves, safe as HTML."""


class _Gallery(NamedTuple):
    """One page of a gallery, as its coverings link back to it."""

    page: str
    size: int


def gallery_files(site: Site, shelf: Shelf[Member]) -> Iterator[File]:
    listed: list[Member] = shelf.members()
    folder, values = addresses.folder_of(listed[0]), shelf.values(site)
    labels = ["", *(covering.label for covering in listed), ""]
    starts = range(0, len(listed), addresses.GALLERY_PAGE_SIZE)
    previous, following = (piece(site, macro) for macro in ("previous", "next"))
    for start in starts:
        shown = listed[start : start + addresses.GALLERY_PAGE_SIZE]
        gallery = _Gallery(addresses.gallery_page(shelf.stem, start), len(listed))
        yield site.page(
            f"{shelf.templates}/gallery.html",
            folder + gallery.page,
            shown=[(covering.label, shelf.group(covering)) for covering in shown],
            stem=shelf.stem,
            count=len(listed),
            start=start,
            starts=starts,
            fits_a_plate=len(listed) <= MAX_ON_A_PLATE,
            **values,
        )
        page = cache(partial(_page_stencil, site, shelf, folder, gallery))
        for position, covering in enumerate(shown, start):
            before, after = labels[position], labels[position + 2]
            yield from _covering_files(
                site,
                shelf,
                covering,
                page,
                position=str(position + 1),
                previous=before and previous.fill(label=before),
                next=after and following.fill(label=after),
            )


def pinned_files(site: Site, shelf: Shelf[Member], covering: Member) -> Iterator[File]:
    page = partial(_page_stencil, site, shelf, addresses.folder_of(covering), None)
    return _covering_files(site, shelf, covering, page)


@lru_cache(maxsize=4096)
def piece(site: Site, macro: str, *arguments: object) -> Stencil:
    """A macro of covering-parts.html, rendered once for these arguments."""
    return Stencil(site.macro("covering-parts.html", macro, *arguments))


def _page_stencil(
    site: Site, shelf: Shelf[Any], folder: str, gallery: _Gallery | None, long_label: bool
) -> Stencil:
    label = gap("label")
    path = f"{folder}{label}.html"
    _, markup = site.page(
        f"{shelf.templates}/covering.html",
        path,
        label=label,
        gallery=gallery,
        max_tikz_cells=MAX_CELLS,
        **site.citations.of_coverings(folder, ".html", long=long_label),
        **shelf.values(site),
    )
    return Stencil(markup)


def _covering_files(
    site: Site,
    shelf: Shelf[Member],
    covering: Member,
    page: Callable[[bool], Stencil],
    **pager: str,
) -> Iterator[File]:
    label, marked = covering.label, rows_of(covering)
    path = addresses.folder_of(covering) + label
    yield f"{path}.svg", covering_svg(covering, marked)
    long_label = is_long(label)
    markup = page(long_label).fill(
        label=label,
        breakable=breakable(label) if long_label else "",
        description=describe(covering, marked),
        note=piece(site, "note", site.notes.get(label)).fill(),
        grid=escape(text_grid(marked), quote=False),
        tikz=covering_tikz(label, marked),  # It has no <, > or &.
        **shelf.gaps(site, covering, marked),
        **pager,
    )
    yield f"{path}.html", markup
