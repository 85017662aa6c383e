"""`tatami-atlas identify`."""

import argparse

from atlas.cli.inputs import MAX_BYTES, read_grid
from atlas.cli.parsing import Commands, add_command
from atlas.library.coverings import MAX_DRAWN_N
from atlas.library.families import from_grid


def register(commands: Commands) -> None:
    parser = add_command(
        commands,
        "identify",
        _run,
        "print the label of a text grid",
        example="grid.txt",
        limit=f"{MAX_BYTES // 10**6} MB: n = {MAX_DRAWN_N:,} in T_n, and otherwise 500x500",
    )
    parser.add_argument(
        "file",
        nargs="?",
        default="-",
        metavar="FILE|GRID",
        help="a file, or a grid such as abc/dbe/dff; default: stdin",
    )


def _run(options: argparse.Namespace) -> None:
    print(from_grid(read_grid(options.file)).label)
