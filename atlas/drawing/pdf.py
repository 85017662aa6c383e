"""A plate as a vector PDF of one page, the same bytes every time, with its font embedded."""

from collections.abc import Iterator
from functools import lru_cache

from reportlab.pdfbase.pdfmetrics import registerFont, stringWidth
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.pdfgen.canvas import Canvas

from atlas.drawing.mats import EDGE
from atlas.drawing.palette import Palette
from atlas.drawing.plates import Plate
from atlas.drawing.runs import runs_in
from atlas.grids.tiles import KINDS, Rows, tile_size

# It comes with ReportLab. Journals refuse the standard fonts, which a PDF only names.
FONT = TTFont("TatamiCaption", "Vera.ttf")
registerFont(FONT)


def fitted_size(plate: Plate) -> float:
    """This font's letters differ in width, so a label with many an `m` needs smaller type."""
    widest = max(stringWidth(line.text, FONT.fontName, 1) for line in plate.captions)
    return float(min(plate.type_size, plate.measure / widest))


def plate_pdf(plate: Plate, palette: Palette) -> bytes:
    size = plate.width, plate.height
    canvas = Canvas(None, size, invariant=True, pageCompression=True, initialFontName=FONT.fontName)
    canvas.setTitle(plate.title)
    canvas.setAuthor("")
    canvas.setSubject("")
    for marked, left, top in plate.panels:
        canvas.saveState()
        canvas.transform(plate.cell, 0, 0, -plate.cell, left, plate.height - top)
        canvas.addLiteral("\n".join(_operators(marked, palette)))
        canvas.restoreState()
    if plate.captions:
        canvas.setFont(FONT.fontName, fitted_size(plate))
        for text, middle, baseline in plate.captions:
            canvas.drawCentredString(middle, plate.height - baseline, text)
    return bytes(canvas.getpdfdata())


def _operators(marked: Rows, palette: Palette) -> Iterator[str]:
    """Each run is drawn from its own origin, so that runs repeat and the file compresses well."""
    yield f"{EDGE} w 1 j {_fill(palette.ink).upper()}"
    for kind in KINDS:
        yield _fill(palette.fills[kind])
        for y, row in enumerate(marked):
            for x, count in runs_in(row, kind):
                yield f"q 1 0 0 1 {x} {y} cm {_run(kind, count)} B Q"


@lru_cache(maxsize=256)
def _run(kind: str, count: int) -> str:
    width, height = tile_size(kind)
    return " ".join([f"{2 * i} 0 {width} {height} re" for i in range(count)])


def _fill(colour: str) -> str:
    """A grey is given as one, so that a press prints it with black ink alone."""
    red, green, blue = (f"{channel / 255:.4f}" for channel in bytes.fromhex(colour[1:]))
    return f"{red} g" if red == green == blue else f"{red} {green} {blue} rg"
