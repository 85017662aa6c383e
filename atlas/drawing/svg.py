"""Shapes to SVG. svgwrite is no longer developed, so only this module uses it."""

from collections.abc import Iterable
from typing import Any

from svgwrite import container, path, text

from atlas.drawing.shapes import Copy, Group, Link, Path, Picture, Shape, Text


def to_svg(picture: Picture) -> str:
    """Markup that serves as a file and inside HTML alike."""
    root = container.SVG(debug=False, **picture.style)
    if not any(isinstance(shape, Link) for shape in picture.shapes):
        root["role"] = "img"  # This would hide links from a screen reader.
    root.elements.clear()  # An empty <defs>.
    root["xmlns"] = "http://www.w3.org/2000/svg"
    root["viewBox"] = " ".join(f"{number:g}" for number in picture.view)
    root.set_desc(title=picture.title)
    _add_all(root, picture.shapes)
    return str(root.tostring())


def _element(shape: Shape) -> Any:
    match shape:
        case Path(outline, style):
            return path.Path(outline, debug=False, **style)
        case Text(x, y, words, style, subscript):
            label = text.Text(words, (f"{x:g}", f"{y:g}"), debug=False, **style)
            if subscript:
                label.add(text.TSpan(subscript, dy=[".3em"], font_size="75%", debug=False))
            return label
        case Copy(of, style):
            # SVG 2 has retired xlink:href, but Inkscape 1.2 reads nothing else.
            element = container.Group(debug=False, href=f"#{of}", **style)
            element.update({"xlink:href": f"#{of}", "xmlns:xlink": "http://www.w3.org/1999/xlink"})
            element.elementname = "use"
            return element
        case Link(shapes, address, title):
            element = container.Group(debug=False, href=address)
            element.elementname = "a"
            element.set_desc(title=title)
        case Group(shapes, style):
            element = container.Group(debug=False, **style)
    _add_all(element, shapes)
    return element


def _add_all(parent: Any, shapes: Iterable[Shape]) -> None:
    for shape in shapes:
        if not isinstance(shape, Path) or shape.outline:  # An empty path is not valid.
            parent.add(_element(shape))
