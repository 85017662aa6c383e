"""A Hugo project that writes our covering pages and figures from data computed beforehand."""

import html
import json
import re
import shutil
import sys
from pathlib import Path
from typing import Any

import atlas
from atlas.drawing.mats import describe, outlines
from atlas.drawing.palette import FILLS
from atlas.grids.covering import rows_of
from atlas.grids.tiles import KINDS
from atlas.library.formats import summary
from atlas.site.citations import Citations
from atlas.site.content.load import load_content

_FIXED_PARTS = {
    "header": r'<link rel="stylesheet".*?</header>',
    "legend": r'<ul class="legend">.*?</ul>',
    "note": r'<p class="note">.*?</p>',
    "footer": r"</main>.*</html>",
}


def write_project(project: Path, our_page: Path, max_n: int) -> None:
    shutil.copytree(Path(__file__).with_name("hugo"), project)
    layout, ours = project / "layouts" / "page.html", our_page.read_text(encoding="utf-8")
    text = layout.read_text(encoding="utf-8")
    for name, pattern in _FIXED_PARTS.items():
        text = text.replace(f"@{name}@", re.findall(pattern, ours, re.DOTALL)[0])
    layout.write_text(text, encoding="utf-8")
    citations = Citations(load_content(None, None).settings)
    data = [_data(each, citations) for n in range(2, max_n + 1) for each in atlas.Coverings(n)]
    (project / "assets").mkdir()
    (project / "assets" / "coverings.json").write_text(json.dumps(data), encoding="utf-8")


def _data(covering: atlas.Covering, citations: Citations) -> dict[str, Any]:
    return {key: html.escape(str(value)) for key, value in summary(covering).items()} | {
        "description": describe(covering, rows_of(covering)),
        "ternary": str(covering.ternary),
        "flipped": [
            {"side": d.side, "index": d.index, "length": d.length} for d in covering.flipped
        ],
        "neighbours": [
            {"label": other.label, "caption": f"<i>l</i><sub>1</sub>↑ <i>k</i> = {other.k}"}
            for other in covering.neighbours()
        ],
        "bibtex": citations.covering_bibtex(covering.label, ""),
        "tikz": covering.to_tikz(),
        "paths": [
            {"kind": name, "outline": outline, "fill": FILLS[kind]}
            for (kind, name), outline in zip(
                KINDS.items(), outlines(rows_of(covering)), strict=True
            )
        ],
    }


if __name__ == "__main__":
    write_project(Path(sys.argv[1]), Path(sys.argv[2]), int(sys.argv[3]))
