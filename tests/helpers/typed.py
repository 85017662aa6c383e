"""What people type: the table of cases, and seeded texts, for the Python and the scripts alike."""

import json
import string
from random import Random

from atlas import Coverings, InputError, RectangleCoverings
from atlas.library.families import from_grid
from tests.helpers.commands import PROJECT

CASES = json.loads((PROJECT / "tests/cases/reading.json").read_text(encoding="utf-8"))

_BEFORE = ["", "(", "[", '"', "“", "`", "<", "*", "_", "\\texttt{", "see ", "Figure 2: ", "—"]
_AFTER = ["", ".", ",", ")", "]", '"', "”", "`", ">", "*", "_", "}", "?", " is one", "— and"]
_LINKS = ["{}", "https://example.org/atlas/x/{}.html", "https://example.org/explore.html?c={}"]
_LAYOUTS = [
    ("", " ", "\n", "\n"),
    ("", " ", " / ", "/"),
    ("", ",", "\r\n", ""),
    ("", ";", "\n", ""),
    ("", "\t", "\n", ""),
    ("[[", ", ", "], [", "]]"),
    ("array([[", ", ", "],\n  [", "]])"),
    ("{{", ",", "},{", "}}"),
]
_PIECES = [
    *"0011-+,, \n/()[]{}<>^vo.=_;x×z\\$'\"%#?&é²…😀",
    *("t6-", "t2", "d0u0", "-q1", "r2x2-", "hh", "n=", "k=", "m=", "P_", "T_", "8", "<>", "ab"),
    *("A182107", ".html", "coverings/", "rectangles/", "%e2", "99999999999999999999", "z^2"),
]


def outcome(read, text):
    """The label, or the message."""
    try:
        return read(text).label
    except InputError as error:
        return str(error)


def some_coverings(generator, count, least_side=1):
    for _ in range(count // 2):
        yield Coverings(generator.randint(2, 24)).random(generator).turned(generator.randrange(4))
        sides = [generator.randint(least_side, 7) for _ in range(2)]
        yield RectangleCoverings(*sides).random(generator)


def labels_in_prose(count):
    """Pairs of a text and its label. Half of the labels are broken by the end of a line."""
    generator = Random(1)
    for covering in some_coverings(generator, count):
        label = covering.label
        if "-" in label and generator.random() < 0.5:
            at = generator.randrange(1, len(label))
            label = label[:at] + generator.choice(["\n", "\r\n  ", " ", "\n> "]) + label[at:]
        before, after = (generator.choices(marks, k=2) for marks in (_BEFORE, _AFTER))
        yield "".join([*before, generator.choice(_LINKS).format(label), *after]), covering.label


def named_cells(covering, generator):
    """The rows of the covering, with an arbitrary name for each tile."""
    rows, tiles = [list(row) for row in covering.grid.split()], covering.tiles
    letters = [each for each in string.ascii_letters if each.lower() not in "ovmhlrud"]
    pools = [range(len(tiles)), range(-5, 10**6), [f"tile_{i}" for i in range(len(tiles))]]
    pool = generator.choice(pools + [letters] * (len(tiles) <= len(letters)))
    for tile, name in zip(tiles, generator.sample(pool, len(tiles)), strict=True):
        rows[tile.row][tile.column] = name
        rows[tile.row + tile.height - 1][tile.column + tile.width - 1] = name
    return rows


def grids_of_names(count):
    """Pairs of a text and its label."""
    generator = Random(2)
    for covering in some_coverings(generator, count, least_side=2):
        start, between_cells, between_rows, end = generator.choice(_LAYOUTS)
        rows = [between_cells.join(map(str, row)) for row in named_cells(covering, generator)]
        yield start + between_rows.join(rows) + end, from_grid(covering.grid).label


def random_texts(count):
    """Half are made of nothing, and half are cases with a slip in them."""
    generator = Random(3)
    cases = [text for table in CASES.values() for text in table]
    for _ in range(count // 2):
        yield "".join(generator.choices(_PIECES, k=generator.randint(1, 9)))
        text = generator.choice(cases)
        at = generator.randrange(len(text))
        yield text[:at] + generator.choice(_PIECES) + text[at + generator.randrange(2) :]
