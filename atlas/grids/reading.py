"""From a grid, in any of the notations of docs/finding.md, to its rows."""

import re
from collections.abc import Iterable, Sequence
from math import isqrt
from typing import Any

from atlas.errors import InputError
from atlas.grids.cells import Words, is_nested, marks_its_rows, words_of_rows, words_of_text
from atlas.grids.names import rows_of_names
from atlas.grids.tiles import OPEN, Rows
from atlas.support.text import counted

Grid = str | Iterable[Any]


def read_rows(grid: Grid, *, partial: bool = False) -> Rows:
    """A `partial` grid may have open cells."""
    words = words_of_text(grid, partial=partial) if isinstance(grid, str) else words_of_rows(grid)
    if not any(words):
        raise InputError("The grid is empty. It needs rows of o, <>, ^ and v.")
    in_line = isinstance(grid, str) and len(words) == 1 and not marks_its_rows(grid)
    lines = ["".join(row).lower() for row in words]
    if re.search(r"[<>^]|\A[ov.]*\Z", "".join(lines)):
        lines = _rows_in_line([word.lower() for word in words[0]]) if in_line else lines
        _check_letters(lines, "o<>^v" + (OPEN if partial else ""))
        _check_widths(lines)
        return tuple(lines)
    if in_line:
        words = _named_rows_in_line(words[0])
    spelt = isinstance(grid, str) and not is_nested(grid) and all(len(row) == 1 for row in words)
    names = [list(row[0]) for row in words] if spelt else words
    _check_widths(names)
    return rows_of_names(names, partial=partial)


def _rows_in_line(words: list[str]) -> list[str]:
    """A line is one row, unless its spaces or its vertical dominoes show that it cannot be."""
    line = "".join(words)
    if _are_rows(words) and set(words) != {"<>"}:
        return words
    if not re.search(r"[v^]", line):
        return [line]
    side = isqrt(len(line))
    is_column = len(words) == len(line) and re.fullmatch(r"(?:[o.]|\^v)+", line)
    if is_column or side * side != len(line):
        return words
    return [line[start : start + side] for start in range(0, len(line), side)]


def _named_rows_in_line(words: list[str]) -> Words:
    """Otherwise any word, and any list of numbers, would be a grid of one row."""
    if not _are_rows(words) or re.search("[0-9]", "".join(words)):
        raise InputError(
            "This is not a grid. Put its rows on lines or join them by /, as in o^o/^vo/v<> or "
            "abc/dbe/dff; end a single row of names with /."
        )
    return [[word] for word in words]


def _are_rows(words: list[str]) -> bool:
    return len(words) > 1 and len(words[0]) > 1 and len(set(map(len, words))) == 1


def _check_letters(rows: list[str], letters: str) -> None:
    for number, row in enumerate(rows, 1):
        if stray := re.search(f"[^{letters}]", row):
            advice = " A partial grid goes with count, list or random --grid."
            raise InputError(
                f"Row {number}, column {stray.start() + 1}: {stray[0]!r} is not one of "
                f"{' '.join(letters)}.{advice if stray[0] == OPEN else ''}"
            )


def _check_widths(rows: Sequence[Sequence[str]]) -> None:
    width = len(rows[0])
    for number, row in enumerate(rows, 1):
        if len(row) != width:
            raise InputError(
                f"Row {number}, column {min(len(row), width) + 1}: the row has "
                f"{counted(len(row), 'cell')}, but the first row has {width}."
            )
