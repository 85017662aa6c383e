"""Reading a figure back from its pixels."""

from PIL import Image, ImageChops

from atlas.drawing.palette import STYLES
from atlas.grids.tiles import KINDS


def cropped(image):
    image = image.convert("RGB")
    return image.crop(ImageChops.difference(image, Image.new("RGB", image.size, "white")).getbbox())


def assert_shows(image, covering, style="colour"):
    """The image is the covering and no more: each tile has its fill, and an edge on its left."""
    image, palette = image.convert("RGB"), STYLES[style]
    lines = covering.grid.split("\n")
    across, down = image.width / (len(lines[0]) + 0.06), image.height / (len(lines) + 0.06)
    assert abs(across / down - 1) < 0.03

    def distance(colour, x, y):
        found = image.getpixel((int((x + 0.03) * across), int((y + 0.03) * down)))
        return max(abs(a - b) for a, b in zip(found, bytes.fromhex(colour[1:]), strict=True))

    fills = {name: palette.fills[kind] for kind, name in KINDS.items()}
    for kind, y, x, width, height in covering.tiles:
        # The middle of a domino is where an edge would part two monominoes.
        assert distance(fills[kind], x + width / 2, y + height / 2) <= 2
        assert distance(palette.ink, x, y + 0.5) <= 60
