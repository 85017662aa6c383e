"""The stylesheet, fonts and scripts, and the data that tells the scripts about this build."""

import json
from collections.abc import Iterator

from atlas.drawing import mats, palette, tikz
from atlas.drawing.png import grid_png
from atlas.grids.covering import rows_of
from atlas.grids.tiles import KINDS
from atlas.library.coverings import Covering
from atlas.site import addresses
from atlas.site.output.staging import File
from atlas.site.pages.overviews import EMBLEM
from atlas.site.site import Site
from atlas.support.resources import TEMPLATES

_ICON = Covering.from_label("t3-r")


def asset_files(site: Site) -> Iterator[File]:
    for pattern in ("fonts/*.woff2", "fonts/*.txt", "scripts/*.js"):
        for path in sorted(TEMPLATES.glob(pattern)):
            yield addresses.asset(path.name), path.read_bytes()
    fills = {name: palette.FILLS[kind] for kind, name in KINDS.items()}
    yield site.page("styles/atlas.css", addresses.asset("atlas.css"), fills=fills)
    yield site.page("floor.html", addresses.FLOOR)
    yield addresses.asset("icon.svg"), mats.covering_svg(_ICON, rows_of(_ICON))
    yield addresses.asset("preview.png"), grid_png(rows_of(EMBLEM))
    yield addresses.asset("built.js"), f"var Built = {json.dumps(_built(site), indent=1)};\n"


def _built(site: Site) -> dict[str, object]:
    """Scripts fill in the @gaps@, so that escaping and colours are decided in Python alone."""
    content = site.content
    return {
        "title": content.settings.title,
        "baseUrl": content.settings.base_url,
        "maxN": site.scope.max_n,
        "maxK": site.scope.max_k,
        "polyN": site.scope.poly_n,
        "maxSide": site.scope.max_side,
        "rooms": site.rooms,
        "sizes": site.sizes,
        "featured": list(site.notes),
        "claims": list(content.claims),
        "oeis": list(content.oeis),
        "terms": {
            name: {"name": term.name, "html": site.prose(term.definition, "@root@")}
            for name, term in content.glossary.items()
        },
        "bibtex": site.citations.covering_bibtex("@label@", "@path@"),
        "latex": site.citations.covering_link("@label@", "@path@"),
        "kinds": [
            {"letter": kind, "name": name, "fill": palette.FILLS[kind], "tikz": tikz.TILES[kind]}
            for kind, name in KINDS.items()
        ],
        "drawing": {
            "ink": palette.INK,
            "paper": palette.PAPER,
            "edge": mats.EDGE,
            "margin": mats.MARGIN,
            "tikz": tikz.PICTURE,
            "cellCm": tikz.CELL_CM,
            "maxWidthCm": tikz.MAX_WIDTH_CM,
        },
    }
