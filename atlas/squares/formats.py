"""Coverings as rows of data. The site's downloads and the commands print the same ones."""

from collections.abc import Iterable, Iterator
from typing import Any

from atlas.squares.covering import SquareCovering


def summary(covering: SquareCovering) -> dict[str, Any]:
    return {
        "label": covering.label,
        "n": covering.n,
        "k": covering.k,
        "vertical": covering.vertical,
        "horizontal": covering.horizontal,
        "class": covering.class_name,
        "grid": covering.grid.replace("\n", "/"),
    }


def csv_lines(coverings: Iterable[SquareCovering]) -> Iterator[str]:
    """No field can hold a comma or a quote, or begin like a spreadsheet's formula."""
    yield "label,n,k,vertical,horizontal,class,grid\n"
    for covering in coverings:
        yield ",".join(map(str, summary(covering).values())) + "\n"


def details(covering: SquareCovering) -> dict[str, Any]:
    return summary(covering) | {
        "turns": covering.turns,
        "ternary": covering.ternary,
        "flipped": [flipped.name for flipped in covering.flipped],
        "tiles": [tile._asdict() for tile in covering.tiles],
    }
