"""Tiles in runs. A bond repeats every two cells, so even a wide row has few runs."""

import re
from collections.abc import Iterator

from atlas.grids.tiles import KINDS

# TikZ counts no further than 16,383, so a run stops well short of that.
MAX_RUN = 1000

_RUNS = {kind: re.compile(f"{re.escape(kind)}{{1,{MAX_RUN}}}") for kind in KINDS}


def runs_in(row: str, kind: str) -> Iterator[tuple[int, int]]:
    """The column where each run of this kind starts, and how many tiles it has, two cells apart."""
    for parity in (0, 1):
        if kind in (letters := row[parity::2]):
            for run in _RUNS[kind].finditer(letters):
                yield 2 * run.start() + parity, len(run[0])
