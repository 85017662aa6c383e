"""Finding the label in what somebody pasted."""

import re

from atlas.errors import InputError

_IN_QUERY = re.compile(r"[?&]c=([^&#]*)")
_DASHES = re.compile("[\u2010-\u2015\u2212]")  # What a PDF may make of a hyphen.


def label_in(text: str) -> str:
    """From a label or a permalink, in either case. What it gives may still be no label."""
    if not isinstance(text, str):
        raise InputError(f"A label is text such as 't6-d0u0', not {text!r}.")
    typed = _DASHES.sub("-", text.strip().lower())
    if in_query := _IN_QUERY.search(typed):
        return in_query[1]
    path = re.split("[?#]", typed)[0].rstrip("/")
    return re.sub(r"\.(html|svg)$", "", re.split(r"[/\\]", path)[-1])
