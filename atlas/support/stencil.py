"""Markup rendered once with gaps, for pieces that thousands of pages repeat with small changes."""

from markupsafe import Markup

_MARK = "\x04"  # Content cannot hold control characters, so nobody can type a gap.


def gap(name: str) -> Markup:
    return Markup(f"{_MARK}{name}{_MARK}")


class Stencil:
    def __init__(self, markup: str) -> None:
        self._pieces = str(markup).split(_MARK)
        self._names = self._pieces[1::2]

    def fill(self, **markup: str) -> str:
        """Nothing is escaped here: each value must be safe as HTML already."""
        pieces = self._pieces.copy()
        pieces[1::2] = map(markup.__getitem__, self._names)
        return "".join(pieces)
