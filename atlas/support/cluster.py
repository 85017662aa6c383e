"""The workers of a Dask cluster, in the place of local processes."""

import logging
import pickle
import sys
import threading
import time
import uuid
import warnings
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import CancelledError
from contextlib import ExitStack, contextmanager, suppress
from functools import lru_cache
from typing import Any

from atlas.errors import Failure, InputError
from atlas.support.progress import remark
from atlas.support.text import excerpt
from atlas.support.workers import Mapper, Result, Task, attempt
from atlas.version import __version__

_SECONDS_BETWEEN_LOOKS = 0.05
_SECONDS_BETWEEN_ROLL_CALLS = 2
_SECONDS_OF_PATIENCE = 2
_RESUME = "Finished work is kept; run the command again to go on."
_ONE_AT_A_TIME = threading.Lock()  # FLINT's precision and the work's state belong to the process.


@contextmanager
def cluster(work: Callable[[Task], Result], address: str) -> Iterator[Mapper[Task, Result]]:
    """Like `workers`. Dask gives the tasks of a lost worker to the others."""
    with ExitStack() as undo:
        undo.callback(logging.disable, logging.root.manager.disable)
        logging.disable()  # Dask logs a traceback for each loss that gets a sentence here.
        client = _connect(address)
        try:
            yield lambda tasks: _distribute(client, address, pickle.dumps(work), tasks)
        finally:
            with suppress(OSError):
                client.close(timeout=_SECONDS_OF_PATIENCE)


def _connect(address: str) -> Any:
    try:
        import distributed
    except ImportError:
        raise Failure(
            "--scheduler needs Dask, which is the atlas's extra 'cluster'. Install it with: "
            f"{sys.executable} -m pip install distributed"
        ) from None
    mistake = InputError(
        f"--scheduler must be an address such as tcp://127.0.0.1:8786, not {excerpt(address)}."
    )
    port = address.rpartition(":")[2]
    if not (":" in address and port.isdecimal() and 0 < int(port) < 2**16):
        raise mistake
    try:
        with warnings.catch_warnings(record=True) as mismatches:
            client = distributed.Client(address, set_as_default=False)  # type: ignore[no-untyped-call]
    except (ValueError, TypeError):
        raise mistake from None
    except (OSError, AssertionError):
        raise Failure(f"No Dask scheduler answers at {address}.") from None
    for mismatch in mismatches:
        remark(f"warning: {mismatch.message}")
    return client


def _distribute(client: Any, address: str, work: bytes, tasks: Iterable[Any]) -> Iterator[Any]:
    from distributed import KilledWorker

    job, run = _job(work), uuid.uuid4().hex
    roll_call, staffed = 0.0, True
    try:
        pending = [
            client.submit(job, pickle.dumps(task), key=(f"atlas-{run}", place), priority=-place)
            for place, task in enumerate(tasks)
        ]
        while pending:
            for future in [each for each in pending if each.done()]:
                # The timeout is for a result that was lost with its worker, and is being redone.
                with suppress(TimeoutError):
                    answer = future.result(timeout=_SECONDS_OF_PATIENCE)
                    pending.remove(future)
                    yield _opened(*answer)
            if client.status != "running":
                raise ConnectionError
            if pending and time.monotonic() > roll_call:
                roll_call = time.monotonic() + _SECONDS_BETWEEN_ROLL_CALLS
                was_staffed, staffed = staffed, _has_workers(client)
                if was_staffed and not staffed:
                    remark(f"The scheduler at {address} has no worker; waiting for one.")
            time.sleep(_SECONDS_BETWEEN_LOOKS)
    except KilledWorker:
        raise Failure(
            f"Several workers died on the same task, perhaps for want of memory. {_RESUME}"
        ) from None
    except Exception as error:
        if isinstance(error, ConnectionError | CancelledError) or not _is_connected(client):
            raise Failure(f"The scheduler at {address} was lost. {_RESUME}") from None
        raise


def _has_workers(client: Any) -> bool:
    try:
        return bool(client.nthreads(callback_timeout=_SECONDS_OF_PATIENCE))
    except TimeoutError:  # A busy scheduler, or a lost one, which the next look will show.
        return True


def _is_connected(client: Any) -> bool:
    return bool(client.status == "running" and not client.scheduler_comm.comm.closed())


def _job(work: bytes) -> Callable[[bytes], tuple[str, str | None, bytes]]:
    """A nested function travels whole, so it runs even where this module is missing."""
    ours = __version__

    def job(task: bytes) -> tuple[str, str | None, bytes]:
        from distributed import get_worker

        worker = get_worker().address
        try:
            from atlas.version import __version__ as theirs

            if theirs != ours:
                return worker, theirs, b""
            from atlas.support.cluster import perform  # noqa: PLW0406  (The worker's own.)
        except ImportError:
            return worker, None, b""
        return worker, theirs, perform(work, task)

    return job


def perform(work: bytes, task: bytes) -> bytes:
    """On a worker. Only bytes pass through the scheduler, which needs no atlas."""
    sys.set_int_max_str_digits(0)
    with _ONE_AT_A_TIME:
        return pickle.dumps(attempt(_kept(work), pickle.loads(task)))


@lru_cache(maxsize=1)
def _kept(work: bytes) -> Any:
    """The work keeps its state from task to task, as in a local worker."""
    return pickle.loads(work)


def _opened(worker: str, version: str | None, answer: bytes) -> Any:
    if version != __version__:
        has = f"has version {version} of the atlas" if version else "cannot import the atlas"
        raise Failure(
            f"The worker at {worker} {has}. Install version {__version__} there and restart it, "
            f"or stop it. {_RESUME}"
        )
    result = pickle.loads(answer)
    if isinstance(result, Exception):
        raise result
    return result
