"""The paper's ternary string, as a text or as any ordered sequence."""

import re
from collections.abc import Iterable, Mapping, Set
from typing import Any

from atlas.errors import InputError, require_sequence
from atlas.support.text import excerpt

_DRESS = re.compile(r"""\\(?:left|right|[,; ])|[\\$"'`‘’“”]""")
_TUPLE = re.compile(r"(?:s ?= ?)?([(\[{]?)([-+0-9, ]*)([)\]}]?) ?[.,;]?")
_LIKE_A_SIZE = re.compile(r"[-+]?[0-9]|1[01]{1,5}|[0-9]*[2-9][0-9]*")
_NO_ROW = (str, Set, Mapping)


def is_tuple(text: str) -> bool:
    """Whether the text is meant as one, sound or not."""
    return _match(text) is not None


def ternary_of(values: str | Iterable[Any]) -> list[int]:
    if isinstance(values, str):
        return _read(values)
    entries = require_sequence("A ternary string is a sequence such as (-1, 0, 1, 0)", values)
    rows = [each for each in entries if hasattr(each, "__len__") and not isinstance(each, _NO_ROW)]
    shape = (len(rows), max(map(len, rows))) if rows else getattr(values, "shape", ())
    if sum(side > 1 for side in shape) > 1:
        raise InputError("A ternary string is one row or one column, not a whole matrix.")
    if len(rows) == len(entries):  # A matrix of NumPy or Sage gives its rows.
        entries = [entry for row in rows for entry in row]
    return [_entry(position, value) for position, value in enumerate(entries, 1)]


def _entry(position: int, value: Any) -> int:
    if not hasattr(value, "__len__"):  # An array would be compared entry by entry.
        for allowed in (0, 1, -1):
            if value == allowed:
                return allowed
    raise InputError(f"Entry {position} is {value!r}, but the entries are 1, 0 and -1.")


def _match(text: str) -> re.Match[str] | None:
    bare = re.sub("[\u2010-\u2015\u2212]", "-", _DRESS.sub(" ", text.lower()))
    found = _TUPLE.fullmatch(" ".join(bare.split()))
    return found if found and (re.search("[0-9]", found[2]) or (found[1] and found[3])) else None


def _read(text: str) -> list[int]:
    found = _match(text)
    if not found:
        raise InputError(f"{excerpt(text.strip())} is not a tuple such as (-1, 0, 1, 0).")
    entries = re.findall("[^, ]+", found[2])
    if len(entries) == 1:
        if found[0].rstrip(" .,;") == entries[0] and _LIKE_A_SIZE.fullmatch(entries[0]):
            raise InputError(
                f"{excerpt(entries[0])} is a number, not a label such as t6-d0u0. "
                "A tuple goes in brackets, as in (1, 0)."
            )
        entries = re.findall("[-+]?.", entries[0])
    if re.search(r"^ ?,|, ?,", found[2]):
        raise InputError("The tuple has an empty entry.")
    for position, entry in enumerate(entries, 1):
        if not re.fullmatch("[-+]?[01]", entry):
            raise InputError(f"Entry {position} is {entry[:20]}, but the entries are 1, 0 and -1.")
    return list(map(int, entries))
