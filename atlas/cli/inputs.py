"""Text that a command reads from a file, or from standard input."""

import sys
from contextlib import nullcontext

from atlas.errors import InputError
from atlas.support.text import decode

MAX_BYTES = 20_000_000


def read_input(name: str) -> str:
    """`-` is standard input."""
    piped = name == "-"
    source = "standard input" if piped else name
    try:
        with nullcontext(sys.stdin.buffer) if piped else open(name, "rb") as file:
            data = file.read(MAX_BYTES + 1)
    except OSError as error:
        raise InputError(f"Cannot read {source}: {error.strerror}.") from None
    if len(data) > MAX_BYTES:
        raise InputError(f"The text in {source} is past the limit of {MAX_BYTES:,} bytes.")
    return decode(data, source)
