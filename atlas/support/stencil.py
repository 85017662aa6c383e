"""Text made once with gaps, for what thousands of pages and figures repeat with small changes."""

_MARK = "\x04"  # Content cannot hold control characters, so nobody can type a gap.


def gap(name: str) -> str:
    return f"{_MARK}{name}{_MARK}"


class Stencil:
    def __init__(self, text: str) -> None:
        self._pieces = str(text).split(_MARK)
        self._names = self._pieces[1::2]
        # Where every gap takes the same value, `value.join(between)` is the quickest way to fill.
        self.between = self._pieces[0::2]

    def fill(self, /, **values: str) -> str:
        """Nothing is escaped here: each value must be safe in the text's language already."""
        pieces = self._pieces.copy()
        pieces[1::2] = map(values.__getitem__, self._names)
        return "".join(pieces)

    @property
    def pieces(self) -> list[str]:
        """Text and the names of gaps in turn, which is how the scripts take a stencil."""
        return self._pieces.copy()
