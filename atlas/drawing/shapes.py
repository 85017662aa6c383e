"""What a picture is made of. A style holds SVG attributes, with `_` for `-`."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

Style = Mapping[str, str | float]


@dataclass(frozen=True)
class Path:
    outline: str
    style: Style = field(default_factory=dict)


@dataclass(frozen=True)
class Text:
    x: float
    y: float
    text: str
    style: Style = field(default_factory=dict)
    subscript: str = ""


@dataclass(frozen=True)
class Group:
    shapes: Sequence["Shape"]
    style: Style = field(default_factory=dict)


@dataclass(frozen=True)
class Link:
    shapes: Sequence["Shape"]
    address: str
    title: str


@dataclass(frozen=True)
class Copy:
    """Another copy of the shape whose style has this `id`."""

    of: str
    style: Style = field(default_factory=dict)


Shape = Path | Text | Group | Link | Copy


@dataclass(frozen=True)
class Picture:
    view: tuple[float, float, float, float]  # left, top, width, height
    title: str
    shapes: Sequence[Shape]
    style: Style = field(default_factory=dict)


def rectangle(x: float, y: float, width: float, height: float) -> str:
    return f"M{x:g} {y:g}h{width:g}v{height:g}h{-width:g}z"


def block(x: int, y: int, width: int, height: int) -> str:
    """A `rectangle` of whole cells. Integers are written several times faster."""
    return f"M{x} {y}h{width}v{height}h-{width}z"
