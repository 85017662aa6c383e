"""A grid that a command reads from a file, from standard input or from its argument."""

import os
import re
import sys
from contextlib import nullcontext

from atlas.errors import InputError
from atlas.grids.reading import read_rows
from atlas.grids.rule import check_tatami
from atlas.support.text import decode

MAX_BYTES = 20_000_000

_SURELY_A_GRID = re.compile(
    r"[<>^\n]|^\s*[\[{(]|^(?!\.\.?$)[o.]+$|^[ov.]+(?:/[ov.]+)+$", re.IGNORECASE
)
_SURELY_A_PATH = re.compile(r"^[/~]|\\|\w\.[a-z]{2,4}$", re.IGNORECASE)


def read_grid(argument: str, *, partial: bool = False) -> str:
    """A file wins over a grid of the same name, and a mistyped path must not pass for a grid."""
    is_folder = os.path.isdir(argument)  # As the open grid ../.. is.
    if argument == "-" or (os.path.lexists(argument) and not is_folder):
        return read_input(argument)
    if _SURELY_A_GRID.search(argument):
        return argument
    if is_folder or _SURELY_A_PATH.search(argument) or not re.search(r"[/\s]", argument):
        return read_input(argument)
    if partial and not re.search(r"\s", argument):  # Any two short names would have a count.
        raise InputError(
            f"There is no file {argument}. To give a grid of names here, put spaces round each /."
        )
    try:
        rows = read_rows(argument, partial=partial)
        if not partial:
            check_tatami(rows)
    except InputError as error:
        raise InputError(f"There is no file {argument}, nor is it a grid. {error}") from None
    return argument


def read_input(name: str) -> str:
    """`-` is standard input."""
    piped = name == "-"
    source = "standard input" if piped else name
    try:
        with nullcontext(sys.stdin.buffer) if piped else open(name, "rb") as file:
            data = file.read(MAX_BYTES + 1)
    except OSError as error:
        raise InputError(f"Cannot read {source}: {error.strerror}.") from None
    if len(data) > MAX_BYTES:
        raise InputError(f"The text in {source} is past the limit of {MAX_BYTES:,} bytes.")
    return decode(data, source)
