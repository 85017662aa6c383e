"""The one kind of work that a build hands to its workers."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass

from atlas.site.site import Site


@dataclass(frozen=True)
class Task:
    """`render` yields files, as pairs, and parts of tables. All else is a note for `plan`."""

    render: Callable[[Site], Iterable[object]]
    weight: int = 1  # Roughly its number of pages, for the progress bar.
