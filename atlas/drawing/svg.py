"""Shapes to SVG. svgwrite is no longer developed, so only this module uses it."""

from collections.abc import Iterable
from functools import cache
from html import escape

from svgwrite.container import Group as Element

from atlas.drawing.shapes import Copy, Group, Link, Path, Picture, Shape, Style, Text
from atlas.support.stencil import Stencil, gap

_SUBSCRIPT = {"dy": ".3em", "font_size": "75%"}


def to_svg(picture: Picture) -> str:
    """Markup that serves as a file and inside HTML alike."""
    style = {**picture.style, "xmlns": "http://www.w3.org/2000/svg"}
    if not any(isinstance(shape, Link) for shape in picture.shapes):
        style["role"] = "img"  # This would hide links from a screen reader.
    view = " ".join(f"{number:g}" for number in picture.view)
    return _element("svg", style, _title(picture.title) + _all(picture.shapes), viewBox=view)


def _all(shapes: Iterable[Shape]) -> str:
    return "".join(map(_markup, shapes))


def _markup(shape: Shape) -> str:
    match shape:
        case Path():  # An empty one would not be valid.
            return _element("path", shape.style, d=shape.outline) if shape.outline else ""
        case Text(x, y, words, style, subscript):
            lowered = subscript and _element("tspan", _SUBSCRIPT, _text(subscript))
            return _element("text", style, _text(words) + lowered, x=f"{x:g}", y=f"{y:g}")
        case Copy(of, style):
            # SVG 2 has retired xlink:href, but Inkscape 1.2 reads nothing else.
            old = {"xlink:href": f"#{of}", "xmlns:xlink": "http://www.w3.org/1999/xlink"}
            return _element("use", {"href": f"#{of}", **old, **style})
        case Link(shapes, address, title):
            return _element("a", {}, _title(title) + _all(shapes), href=escape(address))
        case Group(shapes, style):
            return _element("g", style, _all(shapes))


def _title(title: str) -> str:
    return _element("title", {}, _text(title))


def _text(words: str) -> str:
    return escape(words, quote=False)


def _element(name: str, style: Style, content: str = "", **own: str) -> str:
    """The `content`, and the attributes of its `own`, must be safe as XML already."""
    for key, value in style.items():
        own[key] = escape(value) if isinstance(value, str) else str(value)
    start = _start_tag(name, *own).fill(**own)
    return f"{start}>{content}</{name}>" if content else f"{start} />"


@cache
def _start_tag(name: str, *attributes: str) -> Stencil:
    """svgwrite is slow, so it writes each kind of tag only once."""
    element = Element(debug=False, **{each: gap(each) for each in attributes})
    element.elementname = name
    return Stencil(element.tostring().removesuffix(" />"))
