"""`.atlas-manifest`: a line with the format's version, then each file that the atlas wrote."""

import re
from itertools import chain, groupby
from pathlib import Path

from atlas.errors import InputError
from atlas.site.output.listing import Listing, split_path
from atlas.support.files import replace_durably

NAME = ".atlas-manifest"
_HEADER = "tatami-atlas manifest 1"
# No part starts with a dot, so no entry can name .git or climb out of the folder.
_SAFE_PATH = re.compile(r"([\w-][\w.-]*/)*[\w-][\w.-]*", re.ASCII)


def read_manifest(out: Path) -> Listing:
    listing, path = Listing(), out / NAME
    if not path.exists():
        return listing
    advice = "Restore it, or build into an empty folder."
    with path.open(encoding="utf-8-sig", errors="replace") as file:
        if file.readline().strip() != _HEADER:
            raise InputError(f"{path} is damaged, or from a later version of the atlas. {advice}")

        def checked(number: int, line: str) -> tuple[str, str]:
            if not _SAFE_PATH.fullmatch(line):
                raise InputError(f"{path}, line {number}: not a file of the atlas. {advice}")
            return split_path(line)

        lines = enumerate(map(str.strip, file), 2)
        entries = (checked(number, line) for number, line in lines if line)
        for folder, group in groupby(entries, key=lambda entry: entry[0]):
            listing.add(folder, (name for _, name in group))
    return listing


def write_manifest(out: Path, listing: Listing, scratch: Path) -> None:
    groups = chain([[_HEADER]], map(listing.paths, listing.folders()))
    replace_durably(out / NAME, (("\n".join(lines) + "\n").encode() for lines in groups), scratch)
