"""Text made once with gaps, for what thousands of pages and figures repeat with small changes."""

from collections.abc import Iterable, Iterator, Mapping
from itertools import repeat

Columns = Mapping[str, list[str]]  # For each gap, its value in each copy.

_MARK = "\x04"  # Content cannot hold control characters, so nobody can type a gap.


def gap(name: str) -> str:
    return f"{_MARK}{name}{_MARK}"


class Stencil:
    """Nothing is escaped here: each value must be safe in the text's language already."""

    def __init__(self, text: str) -> None:
        self._pieces = str(text).split(_MARK)
        self._names = self._pieces[1::2]
        # Where every gap takes the same value, `value.join(between)` is the quickest way to fill.
        self.between = self._pieces[0::2]

    def fill(self, /, **values: str) -> str:
        pieces = self._pieces.copy()
        pieces[1::2] = map(values.__getitem__, self._names)
        return "".join(pieces)

    def copies(self, columns: Columns) -> Iterator[bytes]:
        """In UTF-8, with the fixed text encoded only once. The stencil must have a gap."""
        encoded = {name: list(map(str.encode, columns[name])) for name in set(self._names)}
        pieces: list[Iterable[bytes]] = [repeat(piece.encode()) for piece in self._pieces]
        pieces[1::2] = map(encoded.__getitem__, self._names)
        return map(b"".join, zip(*pieces, strict=False))

    @property
    def pieces(self) -> list[str]:
        """Text and the names of gaps in turn, which is how the scripts take a stencil."""
        return self._pieces.copy()
