"""The galleries, and the page and figure of each covering, for either family."""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache, lru_cache, partial
from html import escape
from itertools import groupby
from typing import Any, ClassVar, Generic, TypeVar

from markupsafe import Markup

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
    def gallery_values(self) -> dict[str, Any]:
        """For the family's gallery.html."""

    @abstractmethod
    def page_values(self) -> dict[str, int]:
        """For the family's covering.html. Shelves with the same values share one rendering."""

    @abstractmethod
    def gaps(self, site: Site, covering: Member, marked: Rows, plain: Rows) -> dict[str, str]:
        """For the gaps that the family's covering.html leaves, safe as HTML."""


def gallery_files(site: Site, shelf: Shelf[Member]) -> Iterator[File | TablePart]:
    listed: list[Member] = shelf.members()
    folder, values = addresses.folder_of(listed[0]), shelf.gallery_values()
    labels = ["", *(covering.label for covering in listed), ""]
    starts = range(0, len(listed), addresses.GALLERY_PAGE_SIZE)
    previous, following = (piece(site, macro).between for macro in ("previous", "next"))
    pages = _Pages(site, shelf, folder, shelf.table_part(), in_gallery=True)
    for start in starts:
        shown = listed[start : start + addresses.GALLERY_PAGE_SIZE]
        gallery = addresses.gallery_page(shelf.stem, start)
        yield site.page(
            f"{shelf.templates}/gallery.html",
            folder + gallery,
            thumbnails=_thumbnails(site, shelf, shown),
            stem=shelf.stem,
            count=len(listed),
            start=start,
            end=start + len(shown),
            starts=starts,
            fits_a_plate=len(listed) <= MAX_ON_A_PLATE,
            **values,
        )
        # Made together and written together: taking turns with the kernel slows both down.
        files: list[File] = []
        for position, covering in enumerate(shown, start):
            before, after = labels[position], labels[position + 2]
            pager = {
                "gallery": gallery,
                "position": f"{position + 1} of {len(listed)}",
                "previous": before and before.join(previous),
                "next": after and after.join(following),
            }
            files += pages.files(covering, pager)
        yield from files
    yield pages.table


def pinned_files(site: Site, shelf: Shelf[Member], covering: Member) -> Iterator[File | TablePart]:
    table = replace(shelf.table_part(), position=_AFTER_GALLERIES + site.pinned.index(covering))
    pages = _Pages(site, shelf, addresses.folder_of(covering), table, in_gallery=False)
    yield from pages.files(covering, {})
    yield table


@lru_cache(maxsize=4096)
def piece(site: Site, macro: str, *arguments: object) -> Stencil:
    """A macro of covering-parts.html, rendered once for these arguments."""
    return Stencil(site.macro("covering-parts.html", macro, *arguments))


def _thumbnails(site: Site, shelf: Shelf[Member], shown: list[Member]) -> Markup:
    items = []
    for group, (first, *others) in groupby(shown, shelf.group):
        items.append(piece(site, "thumbnail", True).fill(label=first.label, group=group))
        plain = piece(site, "thumbnail", False).between
        items += [each.label.join(plain) for each in others]
    return Markup("".join(items))


@dataclass
class _Pages(Generic[Member]):
    """Makes the page and the figure of each covering on a shelf, and adds its row to `table`."""

    site: Site
    shelf: Shelf[Member]
    folder: str
    table: TablePart
    in_gallery: bool

    def __post_init__(self) -> None:
        values = {**self.shelf.page_values(), "in_gallery": self.in_gallery}
        family = self.shelf.templates
        self._page = cache(partial(_page_stencil, self.site, family, self.folder, **values))

    def files(self, covering: Member, pager: dict[str, str]) -> tuple[File, File]:
        site, label, marked = self.site, covering.label, rows_of(covering)
        grid, description = text_grid(marked), describe(covering, marked)
        self.table.lines.append(csv_line(covering, grid))
        long_label = is_long(label)
        markup = self._page(long_label).fill(
            label=label,
            breakable=breakable(label) if long_label else "",
            description=description,
            note=piece(site, "note", site.notes[label]).fill() if label in site.notes else "",
            grid=escape(grid, quote=False),
            tikz=covering_tikz(label, marked),  # It has no <, > or &.
            **self.shelf.gaps(site, covering, marked, tuple(grid.split())),
            **pager,
        )
        path = self.folder + label
        return (f"{path}.svg", titled_svg(marked, description)), (f"{path}.html", markup)


@lru_cache(maxsize=64)
def _page_stencil(site: Site, family: str, folder: str, long_label: bool, **values: int) -> Stencil:
    label = gap("label")
    _, markup = site.page(
        f"{family}/covering.html",
        f"{folder}{label}.html",
        label=label,
        max_tikz_cells=MAX_CELLS,
        **site.citations.of_coverings(folder, ".html", long=long_label),
        **values,
    )
    return Stencil(markup)
