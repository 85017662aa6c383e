"""Colours from real mats. The five kinds of tile differ in lightness, so also in greyscale."""

from atlas.grids.tiles import CORNER, FLIPPED, HORIZONTAL, UNFLIPPED, VERTICAL

PAPER = "#fffdf7"
STRAW = "#ead9a2"
RUSH = "#8fa971"
RED = "#c2432b"
INDIGO = "#28356a"
INK = "#1f2749"
RULE = "#cfc8b4"

FILLS = {HORIZONTAL: STRAW, VERTICAL: RUSH, CORNER: INDIGO, UNFLIPPED: PAPER, FLIPPED: RED}
