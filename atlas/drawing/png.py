"""A grid of tiles as a PNG, because link previews do not show SVG."""

import struct
import zlib

from atlas.drawing.palette import FILLS, INK
from atlas.grids.tiles import KINDS, Rows, tile_size

_CELL, _EDGE = 40, 1  # pixels


def grid_png(rows: Rows) -> bytes:
    side = _CELL * len(rows) + 2 * _EDGE
    colours = [INK, *FILLS.values()]
    lines = [bytearray(1 + side) for _ in range(side)]  # Each starts with its filter, none.
    for y, row in enumerate(rows):
        for x, letter in enumerate(row):
            if letter in KINDS:
                width, height = (_CELL * cells - 2 * _EDGE for cells in tile_size(letter))
                left, top = 1 + _CELL * x + 2 * _EDGE, _CELL * y + 2 * _EDGE
                for line in lines[top : top + height]:
                    line[left : left + width] = bytes([colours.index(FILLS[letter])]) * width
    chunks = (
        b"IHDR" + struct.pack(">IIBBBBB", side, side, 8, 3, 0, 0, 0),
        b"PLTE" + bytes.fromhex("".join(colour[1:] for colour in colours)),
        b"IDAT" + zlib.compress(b"".join(lines)),
        b"IEND",
    )
    return b"\x89PNG\r\n\x1a\n" + b"".join(
        struct.pack(">I", len(chunk) - 4) + chunk + struct.pack(">I", zlib.crc32(chunk))
        for chunk in chunks
    )
