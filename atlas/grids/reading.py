"""From a text grid, as a person typed it, to its rows."""

import re

from atlas.errors import InputError
from atlas.grids.tiles import OPEN, Rows
from atlas.support.text import counted


def read_rows(text: str, *, partial: bool = False) -> Rows:
    """A `partial` grid may have open cells."""
    if not isinstance(text, str):
        raise InputError(f"A grid is one text such as 'oo/<>', not a {type(text).__name__}.")
    lines = re.split(r"[/\n\r]", text.lower())
    rows = tuple(filter(None, (re.sub(r"[\s\ufeff\u200b]", "", line) for line in lines)))
    if not rows:
        raise InputError("The grid is empty. It needs rows of o, <>, ^ and v.")
    letters = "o<>^v" + (OPEN if partial else "")
    for number, row in enumerate(rows, 1):
        if stray := re.search(f"[^{letters}]", row):
            raise InputError(
                f"Row {number}, column {stray.start() + 1}: {stray[0]!r} is not one of "
                f"{' '.join(letters)}."
            )
    width = len(rows[0])
    for number, row in enumerate(rows, 1):
        if len(row) != width:
            raise InputError(
                f"Row {number}, column {min(len(row), width) + 1}: the row has "
                f"{counted(len(row), 'cell')}, but the first row has {width}."
            )
    return rows
