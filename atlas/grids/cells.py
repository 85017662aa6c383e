"""Cutting a grid into rows of words, whether a person typed it or a program printed it."""

import re
from collections.abc import Iterable
from typing import Any

from atlas.errors import InputError, require_sequence
from atlas.grids.tiles import OPEN

Words = list[list[str]]

_INVISIBLE = re.compile("[\ufeff\u200b]")
_WRAPPER = re.compile(
    r"^\s*(?:array|matrix)(?=\()|^\s*[a-z0-9_.]+(?=\(\s*(?:ZZ\s*,\s*)?\[)|(?<=\()ZZ(?=\s*,\s*\[)"
    r"|(?<=[ ,])dtype=[a-z0-9_.]+|\\(?:begin|end)\{[a-z]+\}(?:\{[lcr|]+\})?|\\(?:left|right)\b"
    r"|```(?:te?xt|[ct]sv|json|python)(?=\s)",
    re.IGNORECASE,
)
_BRACKETED = re.compile(r"[\[({]([^\[\](){}]*)[\])}]")
_NESTED = re.compile(r"[\[({]\s*[\[({]")
_ROW_END = re.compile(r"[/\n\r]|\\\\|\\n")
_WORD = re.compile(r"""[^\s,;|&"'`$‘’“”\[\](){}]+""")
_BLANKS = re.compile(r"^[ \t]|[ \t]$|[ \t]{2}", re.MULTILINE)
_EMPTY_FIELD = re.compile(r"(?:^|[,;])\s*[,;]")


def words_of_text(text: str, *, partial: bool) -> Words:
    text = _WRAPPER.sub("", _INVISIBLE.sub("", text))
    lines = _BRACKETED.findall(text)
    outside = _WORD.search(_ROW_END.sub("", _BRACKETED.sub("", text)))
    if outside and is_nested(text):
        raise InputError("There is text outside the rows of this matrix. Give the matrix alone.")
    if len(lines) < 2 or outside:
        lines = _ROW_END.split(text)
    filled = [line for line in lines if _WORD.search(line)]
    if len(filled) == 1 and re.search(r"[\[(].*;", filled[0]):  # As in PARI and MATLAB.
        lines = filled[0].split(";")
    # Spreadsheets pad with empty cells, but in a partial grid with no dot they may be open.
    unpadded = partial and not any(set(word) == {OPEN} for word in _WORD.findall(text))
    if unpadded and _BLANKS.search(text) and not re.search(r"[\[({\\]", text):
        raise InputError("This grid has blanks but no open cell. Write . in each open cell.")
    rows: Words = []
    for line in lines:
        if _EMPTY_FIELD.search(f"{line}," if unpadded and line.strip() else line.rstrip(",; \t")):
            advice = " Write . in each open cell." if partial else ""
            raise InputError(f"Row {len(rows) + 1} has an empty cell.{advice}")
        rows += filter(None, [_WORD.findall(line)])
    return rows


def marks_its_rows(text: str) -> bool:
    """Whether a grid on one line says that it is one row."""
    return "/" in text or is_nested(text)


def is_nested(text: str) -> bool:
    return bool(_NESTED.search(text))


def words_of_rows(grid: Iterable[Any]) -> Words:
    """Each row is a text or a sequence of cells."""
    expected = "A grid is a text such as 'oo/<>', or a list of rows"
    # A DataFrame would give its headings, and a sympy Matrix its entries.
    table: Any = grid.to_numpy() if hasattr(grid, "to_numpy") else grid
    rows = require_sequence(expected, table.tolist() if hasattr(table, "tolist") else table)
    return [_cells(number, row) for number, row in enumerate(rows, 1)]


def _cells(number: int, row: Any) -> list[str]:
    if isinstance(row, str):
        words = _WORD.findall(row)
        return list(words[0]) if len(words) == 1 else words
    cells = [str(cell) for cell in require_sequence("A row is a text or a list of cells", row)]
    for column, cell in enumerate(cells, 1):
        if cell.strip() in ("", "None", "nan", "<NA>"):
            raise InputError(f"Row {number}, column {column} is empty.")
    return cells
