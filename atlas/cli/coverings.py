"""`show`, `list`, `count`, `random` and `identify`."""

import argparse
import json
import sys
from collections.abc import Callable, Iterator
from contextlib import nullcontext
from random import Random

from atlas.cli.parsing import Commands, Parser, add_command, whole_number
from atlas.errors import InputError, require_range
from atlas.library.coverings import MAX_N, Covering, Coverings
from atlas.library.polynomials import balanced_count
from atlas.squares import formats
from atlas.support.text import decode

MAX_DRAWN_N = 2000
MAX_SAMPLES = 100_000_000
MAX_GRID_BYTES = 20_000_000

_K_HELP = "only this many vertical dominoes (even N) or horizontal ones (odd N)"
_SHOWN_AS: dict[str, Callable[[Covering], str]] = {
    "text": lambda covering: covering.grid,
    "svg": lambda covering: covering.to_svg().rstrip(),
    "tikz": Covering.to_tikz,
    "json": lambda covering: json.dumps(formats.details(covering)),
}


def register(commands: Commands) -> None:
    show = add_command(
        commands,
        "show",
        _show,
        "print a covering",
        example="t6-d0u0 --format tikz",
        limit=f"n up to {MAX_DRAWN_N:,}",
    )
    show.add_argument("label", metavar="LABEL", help="a label or a permalink")
    show.add_argument("--format", choices=_SHOWN_AS, default="text", help="default: text")

    listing = add_command(
        commands,
        "list",
        _list,
        "stream the coverings, in the order of the galleries",
        example="8 --k 7 --format csv",
        limit=f"N up to {MAX_N:,} for labels, and {MAX_DRAWN_N:,} for csv and json",
    )
    _add_n(listing).add_argument("--k", type=whole_number, help=_K_HELP)
    listing.add_argument(
        "--format", choices=("label", "csv", "json"), default="label", help="default: label"
    )

    count = add_command(
        commands,
        "count",
        _count,
        "count the coverings exactly, without listing them",
        example="56 --balanced",
        limit=f"N up to {MAX_N:,}; with --k or --balanced, N up to 1,000 or K up to 16,000",
    )
    which = _add_n(count).add_mutually_exclusive_group()
    which.add_argument("--k", type=whole_number, help=_K_HELP)
    which.add_argument("--balanced", action="store_true", help="as many vertical as horizontal")

    random = add_command(
        commands,
        "random",
        _random,
        "print labels drawn independently and exactly uniformly",
        example="50 --k 300 --count 3 --seed 1",
        limit=f"N up to {MAX_N:,}, C up to {MAX_SAMPLES:,}; with --k, N up to 500 or K up to 3,000",
    )
    _add_n(random).add_argument("--k", type=whole_number, help=_K_HELP)
    random.add_argument("--count", type=whole_number, default=1, metavar="C", help="default: 1")
    random.add_argument("--seed", type=whole_number, metavar="S", help="makes the draw repeatable")

    identify = add_command(
        commands,
        "identify",
        _identify,
        "print the label of a text grid in any rotation",
        example="grid.txt",
        limit=f"{MAX_GRID_BYTES // 10**6} MB of input, enough for n = {MAX_DRAWN_N:,}",
    )
    identify.add_argument("file", nargs="?", default="-", metavar="FILE", help="default: stdin")


def _add_n(parser: Parser) -> Parser:
    parser.add_argument("n", type=whole_number, metavar="N", help="the side of the grid")
    return parser


def _show(options: argparse.Namespace) -> None:
    covering = Covering.from_label(options.label)
    require_range("To draw a covering, n", covering.n, 2, MAX_DRAWN_N)
    print(_SHOWN_AS[options.format](covering))


def _list(options: argparse.Namespace) -> None:
    coverings = Coverings(options.n, options.k)
    if options.format != "label":
        require_range(f"For {options.format}, which holds the grids, n", options.n, 2, MAX_DRAWN_N)
    sys.stdout.writelines(_listed(coverings, options.format))


def _listed(coverings: Coverings, style: str) -> Iterator[str]:
    if style == "label":
        yield from (covering.label + "\n" for covering in coverings)
    elif style == "csv":
        yield from formats.csv_lines(coverings)
    else:
        yield "["
        for position, covering in enumerate(coverings):
            yield (",\n" if position else "\n") + json.dumps(formats.summary(covering))
        yield "\n]\n"


def _count(options: argparse.Namespace) -> None:
    coverings = Coverings(options.n, options.k)
    print(balanced_count(options.n) if options.balanced else coverings.size)


def _random(options: argparse.Namespace) -> None:
    require_range("--count", options.count, 0, MAX_SAMPLES)
    coverings, generator = Coverings(options.n, options.k), Random(options.seed)
    for _ in range(options.count):
        print(coverings.random(generator).label)


def _identify(options: argparse.Namespace) -> None:
    piped = options.file == "-"
    source = "standard input" if piped else options.file
    try:
        with nullcontext(sys.stdin.buffer) if piped else open(options.file, "rb") as file:
            data = file.read(MAX_GRID_BYTES + 1)
    except OSError as error:
        raise InputError(f"Cannot read {source}: {error.strerror}.") from None
    if len(data) > MAX_GRID_BYTES:
        raise InputError(f"The grid in {source} is past the limit of {MAX_GRID_BYTES:,} bytes.")
    print(Covering.from_grid(decode(data, source)).label)
