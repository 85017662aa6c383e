"""The one kind of work that a build hands to its workers."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

from atlas.site.site import Site


class Task(NamedTuple):
    """`render` yields files, as pairs, and parts of tables. All else is a note for `plan`."""

    render: Callable[[Site], Iterable[object]]
    weight: int = 1  # Roughly its number of pages, for the progress bar.
