"""Where Windows treats files and pipes differently. Elsewhere these change nothing."""

import errno
import ntpath
import sys
import time
from collections.abc import Callable
from pathlib import Path

from atlas.errors import Failure

IS_WINDOWS = sys.platform == "win32"
_PAUSES = (0.01, 0.05, 0.2, 0.5, 1, 2)


def unlimited(folder: Path) -> Path:
    """The folder, named so that paths in it may pass 260 characters. Join them with `os.sep`."""
    if not IS_WINDOWS:
        return folder
    name = ntpath.abspath(folder)
    if name.startswith(("\\\\?\\", "\\\\.\\")):
        return Path(name)
    return Path(f"\\\\?\\UNC{name[1:]}" if name.startswith("\\\\") else f"\\\\?\\{name}")


def patiently(change: Callable[..., None], *paths: str | Path) -> None:
    """Rename or remove. Windows refuses while another program, often a scanner, reads the file."""
    if not IS_WINDOWS:
        return change(*paths)
    for pause in _PAUSES:
        try:
            return change(*paths)
        except PermissionError:
            time.sleep(pause)
    raise Failure(
        f"Cannot change {paths[-1]}: it is read-only, or another program has it open. Every file "
        "is whole; free this one and run the command again."
    )


def is_closed_pipe(error: OSError) -> bool:
    of_no_file = error.filename is None and getattr(error, "winerror", None) is None
    return isinstance(error, BrokenPipeError) or (
        IS_WINDOWS and error.errno == errno.EINVAL and of_no_file
    )
