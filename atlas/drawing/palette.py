"""Colours from real mats. The kinds of tile in one grid differ in lightness, so also in grey."""

from atlas.grids.tiles import CORNER, FLIPPED, HORIZONTAL, MONOMINO, UNFLIPPED, VERTICAL

PAPER = "#fffdf7"
STRAW = "#ead9a2"
RUSH = "#8fa971"
RED = "#c2432b"
INDIGO = "#28356a"
INK = "#1f2749"
RULE = "#cfc8b4"

FILLS = {
    HORIZONTAL: STRAW,
    VERTICAL: RUSH,
    CORNER: INDIGO,
    UNFLIPPED: PAPER,
    FLIPPED: RED,
    MONOMINO: INDIGO,
}
