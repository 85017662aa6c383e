"""Progress on standard error: a bar for a terminal, plain lines for a log."""

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress

_SECONDS_BETWEEN_LINES = 30


@contextmanager
def progress(
    title: str, total: int, unit: str, *, quiet: bool
) -> Iterator[Callable[[int], object]]:
    """Give a function to call with each amount of work done."""
    if quiet or not total:
        yield lambda amount: None
    elif sys.stderr.isatty():
        from tqdm import tqdm

        with tqdm(desc=title, total=total, unit=f" {unit}", leave=False) as bar:
            yield bar.update
    else:
        yield _Log(title, total, unit).advance


def remark(line: str) -> None:
    """Print on standard error. The work goes on, and keeps its status, if nobody is reading."""
    with suppress(OSError):
        print(line, file=sys.stderr, flush=True)


class _Log:
    def __init__(self, title: str, total: int, unit: str) -> None:
        self.title, self.total, self.unit = title, total, unit
        self.done = 0
        self.printed_at = time.monotonic()

    def advance(self, amount: int) -> None:
        new_fifth = 5 * (self.done + amount) // self.total > 5 * self.done // self.total
        self.done += amount
        if new_fifth or time.monotonic() - self.printed_at > _SECONDS_BETWEEN_LINES:
            self.printed_at = time.monotonic()
            remark(f"{self.title}: {self.done:,} of {self.total:,} {self.unit}")
