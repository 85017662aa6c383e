"""Coverings as rows of data. The site's downloads have the same fields as these."""

from collections.abc import Iterable, Iterator
from typing import Any

from atlas.library.coverings import Covering
from atlas.library.families import AnyCovering

SQUARE_HEADER = "label,n,k,vertical,horizontal,class,grid\n"
RECTANGLE_HEADER = "label,rows,columns,monominoes,vertical,horizontal,grid\n"


def summary(covering: AnyCovering) -> dict[str, Any]:
    dominoes = {"vertical": covering.vertical, "horizontal": covering.horizontal}
    own: dict[str, Any]
    if isinstance(covering, Covering):
        own = {"n": covering.n, "k": covering.k, **dominoes, "class": covering.class_name}
    else:
        room = {"rows": covering.rows, "columns": covering.columns}
        own = {**room, "monominoes": covering.monominoes, **dominoes}
    return {"label": covering.label, **own, "grid": covering.grid.replace("\n", "/")}


def csv_line(covering: AnyCovering) -> str:
    """No field can hold a comma or a quote, or begin like a spreadsheet's formula."""
    return ",".join(map(str, summary(covering).values())) + "\n"


def csv_lines(header: str, coverings: Iterable[AnyCovering]) -> Iterator[str]:
    yield header
    yield from map(csv_line, coverings)


def details(covering: AnyCovering) -> dict[str, Any]:
    own: dict[str, Any]
    if isinstance(covering, Covering):
        flipped = [diagonal.name for diagonal in covering.flipped]
        own = {"turns": covering.turns, "ternary": covering.ternary, "flipped": flipped}
    else:
        own = {"features": _plain(covering.features)}
    return summary(covering) | own | {"tiles": [tile._asdict() for tile in covering.tiles]}


def _plain(value: Any) -> Any:
    """Named tuples as objects, at any depth."""
    if hasattr(value, "_asdict"):
        return {key: _plain(item) for key, item in value._asdict().items()}
    return list(map(_plain, value)) if isinstance(value, tuple) else value
