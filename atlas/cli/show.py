"""`tatami-atlas show`."""

import argparse
import json
from collections.abc import Callable

from atlas.cli.parsing import Commands, add_command
from atlas.errors import require_range
from atlas.library import formats
from atlas.library.coverings import MAX_DRAWN_N, Covering
from atlas.library.families import AnyCovering, from_label

_SHOWN_AS: dict[str, Callable[[AnyCovering], str]] = {
    "text": lambda covering: covering.grid,
    "svg": lambda covering: covering.to_svg().rstrip(),
    "tikz": lambda covering: covering.to_tikz(),
    "json": lambda covering: json.dumps(formats.details(covering)),
}


def register(commands: Commands) -> None:
    parser = add_command(
        commands,
        "show",
        _run,
        "print a covering",
        example="t6-d0u0 --format tikz",
        limit=f"n up to {MAX_DRAWN_N:,} for a t-label, and 500x500 for an r-label",
    )
    parser.add_argument("label", metavar="LABEL", help="a label or a permalink")
    parser.add_argument("--format", choices=_SHOWN_AS, default="text", help="default: text")


def _run(options: argparse.Namespace) -> None:
    covering = from_label(options.label)
    if isinstance(covering, Covering):
        require_range("To draw a covering, n", covering.n, 2, MAX_DRAWN_N)
    print(_SHOWN_AS[options.format](covering))
