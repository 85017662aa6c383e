"""Labels, `t<n>-<word>[-q<turns>]`. Papers cite them, so they must never change."""

import re

from atlas.errors import InputError
from atlas.grids.labels import label_in
from atlas.squares.words import check_word
from atlas.support.text import excerpt

_LABEL = re.compile(r"t([1-9][0-9]{0,8})(?:-(?!q[0-9])(\w+))?(?:-q([0-9]+))?")


def format_label(n: int, word: str, turns: int = 0) -> str:
    label = f"t{n}-{word}" if word else f"t{n}"
    return f"{label}-q{turns}" if turns else label


def parse_label(text: str) -> tuple[int, str, int]:
    """n, the word and the quarter turns, from a label or a permalink in either case."""
    label = label_in(text)
    match = _LABEL.fullmatch(label)
    if re.match("r[0-9]", label):
        raise InputError(f"{excerpt(label)} is not a label in T_n. See RectangleCovering.")
    if not match:
        raise InputError(
            f"{excerpt(text.strip())} is not a label. Labels look like t6-d0u0 or r3x4-hhvhv."
        )
    n, word, turns = int(match[1]), match[2] or "", match[3]
    if turns not in (None, "1", "2", "3"):
        raise InputError(f"{excerpt(label)} is not a label. A turn is -q1, -q2 or -q3.")
    try:
        check_word(n, word)
    except InputError as error:
        raise InputError(f"{excerpt(label)} is not a covering. {error}") from None
    return n, word, int(turns or 0)
