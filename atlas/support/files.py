"""Files that are always whole, and locks that die with their process."""

import errno
import os
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from functools import cache
from pathlib import Path

from atlas.errors import Failure
from atlas.support.progress import remark
from atlas.support.windows import patiently

_NO_LOCKS = {errno.ENOLCK, errno.ENOSYS, errno.ENOTSUP, errno.EOPNOTSUPP}


def replace_durably(path: Path, chunks: Iterable[bytes], scratch: Path) -> None:
    """Put new contents at `path` in one step that also survives a power cut."""
    try:
        with scratch.open("wb") as file:
            file.writelines(chunks)
            file.flush()
            os.fsync(file.fileno())
        patiently(os.replace, scratch, path)
    except OSError as error:
        raise Failure(f"Cannot write {path}: {error.strerror}.") from None
    finally:
        scratch.unlink(missing_ok=True)


@contextmanager
def locked(path: Path, busy_message: str) -> Iterator[None]:
    """Hold the lock file `path`, or fail at once. A file left by a killed process is no bar."""
    descriptor = _acquire(path, busy_message)
    try:
        yield
    finally:
        if sys.platform == "win32":  # Windows cannot remove an open file.
            os.close(descriptor)
            with suppress(OSError):
                path.unlink()
        else:
            path.unlink(missing_ok=True)
            os.close(descriptor)


def _acquire(path: Path, busy_message: str) -> int:
    while True:
        descriptor = os.open(path, os.O_RDWR | os.O_CREAT | getattr(os, "O_NOFOLLOW", 0), 0o666)
        try:
            _lock(descriptor)
        except (BlockingIOError, PermissionError):
            os.close(descriptor)
            raise Failure(busy_message) from None
        except OSError as error:
            if error.errno not in _NO_LOCKS:
                os.close(descriptor)
                raise Failure(f"Cannot lock {path}: {error.strerror}.") from None
            _warn_of_no_locks(path.parent)
            return descriptor
        # The last holder may have removed the file between our opening and locking it.
        with suppress(FileNotFoundError):
            if os.path.samestat(os.fstat(descriptor), path.stat()):
                return descriptor
        os.close(descriptor)


@cache
def _warn_of_no_locks(folder: Path) -> None:
    remark(f"warning: {folder} allows no locks, so run only one command in it at a time.")


def _lock(descriptor: int) -> None:
    if sys.platform == "win32":
        import msvcrt

        msvcrt.locking(descriptor, msvcrt.LK_NBLCK, 1)
    else:
        import fcntl

        fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
