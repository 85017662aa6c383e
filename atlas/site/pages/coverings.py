"""The galleries, and the page and figure of each covering, for either family."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cache, lru_cache, partial
from html import escape
from typing import Any, ClassVar, Generic, TypeVar

from atlas.drawing.mats import describe, titled_svg
from atlas.drawing.tikz import MAX_CELLS, covering_tikz
from atlas.grids.covering import rows_of
from atlas.grids.tiles import Rows, text_grid
from atlas.library.coverings import Covering
from atlas.library.formats import csv_line
from atlas.library.pictures import MAX_ON_A_PLATE
from atlas.library.rectangles import RectangleCovering
from atlas.site import addresses
from atlas.site.citations import breakable, is_long
from atlas.site.output.staging import File
from atlas.site.output.tables import TablePart
from atlas.site.site import Site
from atlas.support.stencil import Stencil, gap

Member = TypeVar("Member", Covering, RectangleCovering)

_AFTER_GALLERIES = 10**9


class Shelf(ABC, Generic[Member]):
    """The coverings of one gallery: what their family adds to the common pages."""

    templates: ClassVar[str]  # The folder with the family's gallery.html and covering.html.

    @property
    @abstractmethod
    def stem(self) -> str:
        """The name of the gallery's first page, without its ending."""

    @abstractmethod
    def table_part(self) -> TablePart:
        """Where its rows of CSV go, with only the header in it."""

    @abstractmethod
    def members(self) -> list[Member]: ...

    @abstractmethod
    def group(self, covering: Member) -> str:
        """The gallery has an anchor at the first covering of each group."""

    @abstractmethod
    def values(self, site: Site) -> dict[str, Any]:
        """For the family's templates."""

    @abstractmethod
    def gaps(self, site: Site, covering: Member, marked: Rows, plain: Rows) -> dict[str, str]:
        """For the gaps that the family's covering.html leaves, safe as HTML."""


def gallery_files(site: Site, shelf: Shelf[Member]) -> Iterator[File | TablePart]:
    listed: list[Member] = shelf.members()
    folder, values = addresses.folder_of(listed[0]), shelf.values(site)
    labels = ["", *(covering.label for covering in listed), ""]
    starts = range(0, len(listed), addresses.GALLERY_PAGE_SIZE)
    previous, following = (piece(site, macro) for macro in ("previous", "next"))
    table = shelf.table_part()
    page = cache(partial(_page_stencil, site, shelf, folder, len(listed)))
    for start in starts:
        shown = listed[start : start + addresses.GALLERY_PAGE_SIZE]
        gallery = addresses.gallery_page(shelf.stem, start)
        yield site.page(
            f"{shelf.templates}/gallery.html",
            folder + gallery,
            shown=[(covering.label, shelf.group(covering)) for covering in shown],
            stem=shelf.stem,
            count=len(listed),
            start=start,
            starts=starts,
            fits_a_plate=len(listed) <= MAX_ON_A_PLATE,
            **values,
        )
        for position, covering in enumerate(shown, start):
            before, after = labels[position], labels[position + 2]
            yield from _covering_files(
                site,
                shelf,
                covering,
                page,
                table,
                gallery=gallery,
                position=str(position + 1),
                previous=before and previous.fill(label=before),
                next=after and following.fill(label=after),
            )
    yield table


def pinned_files(site: Site, shelf: Shelf[Member], covering: Member) -> Iterator[File | TablePart]:
    page = partial(_page_stencil, site, shelf, addresses.folder_of(covering), None)
    table = replace(shelf.table_part(), position=_AFTER_GALLERIES + site.pinned.index(covering))
    yield from _covering_files(site, shelf, covering, page, table)
    yield table


@lru_cache(maxsize=4096)
def piece(site: Site, macro: str, *arguments: object) -> Stencil:
    """A macro of covering-parts.html, rendered once for these arguments."""
    return Stencil(site.macro("covering-parts.html", macro, *arguments))


def _page_stencil(
    site: Site, shelf: Shelf[Any], folder: str, gallery_size: int | None, long_label: bool
) -> Stencil:
    label = gap("label")
    path = f"{folder}{label}.html"
    _, markup = site.page(
        f"{shelf.templates}/covering.html",
        path,
        label=label,
        gallery_size=gallery_size,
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
    table: TablePart,
    **pager: str,
) -> Iterator[File]:
    label, marked = covering.label, rows_of(covering)
    path, grid = addresses.folder_of(covering) + label, text_grid(marked)
    table.lines.append(csv_line(covering, grid))
    description = describe(covering, marked)
    yield f"{path}.svg", titled_svg(marked, description)
    long_label = is_long(label)
    markup = page(long_label).fill(
        label=label,
        breakable=breakable(label) if long_label else "",
        description=description,
        note=piece(site, "note", site.notes[label]).fill() if label in site.notes else "",
        grid=escape(grid, quote=False),
        tikz=covering_tikz(label, marked),  # It has no <, > or &.
        **shelf.gaps(site, covering, marked, tuple(grid.split())),
        **pager,
    )
    yield f"{path}.html", markup
