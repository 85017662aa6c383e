"""Two Hugo projects that write our covering pages and figures from data computed beforehand.

Both take their templates from a page of ours of about the mean size, one for each family. The
full one fills in all that differs between coverings. The lighter one fills in only the label.
"""

import json
import re
import shutil
import sys
from pathlib import Path
from statistics import mean
from typing import Any

FAMILIES = {"coverings": "t", "rectangles": "r"}

# What the full templates fill in, as the group in each pattern.
_TEXTS = {
    "description": r'name="description" content="(.*?)"',
    "facts": r'<dl class="facts">(.*?)</dl>',
    "pager": r'<nav class="pager"[^>]*>(.*?)</nav>',
    "rays": r'<figure class="rays">(.*?)<figcaption',
    "bibtex": r">(@misc.*?)</pre>",
    "grid": r'<pre[^>]*class="grid"[^>]*>(.*?)</pre>',
    "tikz": r">(% .*?)</pre>",
}
_LINKS = r'<ul class="gallery small">\n(.*?)</ul>'
_LINK = r'<li><a href="(.*?)\.html"><img[^>]*>(.*?)</a>'
_EACH_LINK = (
    '{{ range .links }}<li><a href="{{ .to }}.html"><img src="{{ .to }}.svg" alt="{{ .to }}" '
    'loading="lazy">{{ .caption }}</a>\n{{ end }}'
)
_PATHS = r"<g [^>]*>(.*?)</g>"
_PATH = r'<path class="(.*?)" d="(.*?)" fill="(.*?)"'
_EACH_PATH = (
    '{{ range .paths }}<path class="{{ .kind }}" d="{{ .d }}" fill="{{ .fill }}" />{{ end }}'
)


def write_project(project: Path, our_site: Path, *, full: bool) -> None:
    shutil.copytree(Path(__file__).with_name("hugo"), project)
    data = []
    for family, letter in FAMILIES.items():
        pages = sorted(our_site.glob(f"{family}/*/{letter}*.html"))
        layouts = project / "layouts" / family
        layouts.mkdir(parents=True)
        fills = {_LINKS: _EACH_LINK} | {text: f"{{{{ .{name} }}}}" for name, text in _TEXTS.items()}
        for name, files, patterns in (
            ("page.html", pages, fills),
            ("page.svg.svg", [page.with_suffix(".svg") for page in pages], {_PATHS: _EACH_PATH}),
        ):
            layout = _layout(_of_mean_size(files), patterns if full else {})
            (layouts / name).write_text(layout, encoding="utf-8")
        for page in pages:
            path = page.relative_to(our_site).with_suffix("").as_posix()
            data.append({"path": path, "family": family, "label": page.stem})
            data[-1] |= _differences(page) if full else {}
    (project / "assets").mkdir()
    (project / "assets" / "coverings.json").write_text(json.dumps(data), encoding="utf-8")


def _of_mean_size(files: list[Path]) -> Path:
    sizes = {file: file.stat().st_size for file in files}
    middle = mean(sizes.values())
    return min(files, key=lambda file: abs(sizes[file] - middle))


def _layout(sample: Path, fills: dict[str, str]) -> str:
    text = sample.read_text(encoding="utf-8").replace("{{", '{{ "{{" }}')
    for pattern, fill in fills.items():
        if found := re.search(pattern, text, re.DOTALL):
            text = text[: found.start(1)] + fill + text[found.end(1) :]
    text = text.replace(f"{{{sample.stem}", "{ {{- .label }}").replace(sample.stem, "{{ .label }}")
    return "{{ with .Params -}}\n" + text + "{{ end -}}\n"


def _differences(page: Path) -> dict[str, Any]:
    text, figure = (each.read_text(encoding="utf-8") for each in (page, page.with_suffix(".svg")))
    found = {name: re.search(pattern, text, re.DOTALL) for name, pattern in _TEXTS.items()}
    return {name: match[1] if match else "" for name, match in found.items()} | {
        "links": [{"to": to, "caption": caption} for to, caption in re.findall(_LINK, text)],
        "paths": [
            {"kind": kind, "d": d, "fill": fill} for kind, d, fill in re.findall(_PATH, figure)
        ],
    }


if __name__ == "__main__":
    for weight in ("full", "light"):
        write_project(Path(sys.argv[1], weight), Path(sys.argv[2]), full=weight == "full")
