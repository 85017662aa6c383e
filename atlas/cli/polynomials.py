"""`tatami-atlas poly`."""

import argparse
import sys

from atlas.cli.parsing import Commands, add_command, whole_number
from atlas.polynomials import families, notation
from atlas.polynomials.arithmetic import term_lines


def register(commands: Commands) -> None:
    parser = add_command(
        commands,
        "poly",
        _run,
        "print VH_n, D_n, P_n or R_n",
        example="p 11 --format latex",
        limit=f"N up to {families.MAX_N:,}",
    )
    parser.add_argument("family", type=str.lower, choices=families.VARIABLES)
    parser.add_argument("n", type=whole_number, metavar="N", help="the side of the grid")
    parser.add_argument(
        "--format",
        choices=("terms", *notation.WRITERS),
        default="terms",
        help="default: lines 'k coefficient', for r those of R_n(x,1); the others give R_n(x,y). "
        "plain is for GP, Maple, Mathematica and Sage",
    )


def _run(options: argparse.Namespace) -> None:
    coefficients = families.coefficients(options.family, options.n)
    if options.format == "terms":
        sys.stdout.write(term_lines(coefficients).decode())
        return
    variables = families.VARIABLES[options.family]
    write = notation.WRITERS[options.format]
    print(write(notation.terms_of(coefficients, variables), variables))
