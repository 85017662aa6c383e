"""What a picture is made of. A style holds SVG attributes, with `_` for `-`."""

from collections.abc import Mapping, Sequence
from types import MappingProxyType
from typing import NamedTuple

Style = Mapping[str, str | float]

_UNSTYLED: Style = MappingProxyType({})


class Path(NamedTuple):
    outline: str
    style: Style = _UNSTYLED


class Text(NamedTuple):
    x: float
    y: float
    text: str
    style: Style = _UNSTYLED
    subscript: str = ""


class Group(NamedTuple):
    shapes: Sequence["Shape"]
    style: Style = _UNSTYLED


class Link(NamedTuple):
    shapes: Sequence["Shape"]
    address: str
    title: str


class Copy(NamedTuple):
    """Another copy of the shape whose style has this `id`."""

    of: str
    style: Style = _UNSTYLED


Shape = Path | Text | Group | Link | Copy


class Picture(NamedTuple):
    view: tuple[float, float, float, float]  # left, top, width, height
    title: str
    shapes: Sequence[Shape]
    style: Style = _UNSTYLED


def rectangle(x: float, y: float, width: float, height: float) -> str:
    return f"M{x:g} {y:g}h{width:g}v{height:g}h{-width:g}z"


def block(x: int, y: int, width: int, height: int) -> str:
    """A `rectangle` of whole cells. Integers are written several times faster."""
    return f"M{x} {y}h{width}v{height}h-{width}z"
