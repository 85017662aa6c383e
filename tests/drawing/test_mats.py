import re
import struct
import zlib
from itertools import pairwise
from xml.etree import ElementTree

from hypothesis import given

from atlas import Covering, Coverings
from atlas.drawing.palette import FILLS
from atlas.drawing.png import grid_png
from atlas.grids.covering import rows_of
from tests.helpers.definition import grid_of
from tests.helpers.latex import typeset
from tests.helpers.pages import SVG, grid_in_svg
from tests.helpers.strategies import coverings


@given(coverings())
def test_svg_holds_the_tiles(covering):
    assert grid_in_svg(covering.to_svg()) == covering.grid
    assert covering.label in ElementTree.fromstring(covering._repr_svg_()).findtext(f"{SVG}title")


@given(coverings())
def test_tikz_holds_the_tiles(covering):
    loops = re.findall(r"in \{(.*)\}\n.*\+\((\d),(\d)\)", covering.to_tikz())
    rectangles = [
        (*map(int, corner.split("/")), int(width), int(height))
        for corners, width, height in loops
        for corner in corners.split(",")
    ]
    assert grid_of(rectangles) == covering.grid


def test_tikz_compiles_and_fits_the_page(tmp_path):
    pictures = [Coverings(n).random(seed=n).turned(n).to_tikz() for n in (2, 3, 12, 61)]
    assert typeset(tmp_path, "\n\n".join(pictures)).startswith("%PDF")
    assert "Overfull" not in (tmp_path / "paper.log").read_text(encoding="latin-1")


def test_the_kinds_of_tile_differ_in_greyscale():
    def grey(colour):
        red, green, blue = bytes.fromhex(colour[1:])
        return 0.299 * red + 0.587 * green + 0.114 * blue

    assert min(b - a for a, b in pairwise(sorted(map(grey, set(FILLS.values()))))) > 30


def test_png_has_each_cell_in_its_tiles_colour():
    covering = Covering.from_label("t6-d0u0")
    png = grid_png(rows_of(covering))
    (side,) = struct.unpack_from(">I", png, 16)
    palette = png.partition(b"PLTE")[2]
    pixels = zlib.decompressobj().decompress(png.partition(b"IDAT")[2])
    for y, row in enumerate(rows_of(covering)):
        for x, letter in enumerate(row):
            index = 3 * pixels[(40 * y + 20) * (side + 1) + 40 * x + 20]
            first_half = {">": "<", "v": "^"}.get(letter, letter)
            assert f"#{palette[index : index + 3].hex()}" == FILLS[first_half]
