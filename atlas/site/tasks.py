"""The one kind of work that a build hands to its workers."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

from atlas.site.findings import Summary
from atlas.site.output.staging import File
from atlas.site.output.tables import TablePart
from atlas.site.site import Site

Made = File | TablePart | Summary


class Task(NamedTuple):
    render: Callable[[Site], Iterable[Made]]
    weight: int = 1  # Roughly its number of pages, for the progress bar.
