"""Worker processes that never outlive their parent.

`multiprocessing.Pool` hangs when a worker is killed, and `ProcessPoolExecutor` cannot stop
running work before Python 3.14, so this module talks to its workers over plain pipes.
"""

import gc
import multiprocessing
import os
import signal
import sys
import threading
import traceback
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from itertools import islice
from multiprocessing.connection import Connection, wait
from typing import Any, TypeVar

from atlas.errors import Failure, InputError, require_range

Task = TypeVar("Task")
Result = TypeVar("Result")
Mapper = Callable[[Iterable[Task]], Iterator[Result]]

MAX_JOBS = 60  # Windows can wait on little more than this many pipes.
_PR_SET_PDEATHSIG = 1


def job_count(requested: int | None) -> int:
    """The --jobs asked for, or else the usable cores."""
    if requested is not None:
        require_range("--jobs", requested, 1, MAX_JOBS)
        return requested
    cores = len(os.sched_getaffinity(0)) if sys.platform == "linux" else os.cpu_count() or 1
    return min(cores, MAX_JOBS)


@contextmanager
def workers(work: Callable[[Task], Result], jobs: int) -> Iterator[Mapper[Task, Result]]:
    """Give a function that maps `work` over tasks: started in order, yielded as they end.

    `work` reaches each worker once, so it may carry large shared state. Even one job gets a
    process, because a parent inside a long FLINT call could not answer Ctrl-C.
    """
    processes, pipes = [], []
    try:
        for _ in range(jobs):
            ours, theirs = multiprocessing.Pipe()
            process = multiprocessing.Process(target=_serve, args=(work, theirs), daemon=True)
            process.start()
            theirs.close()
            processes.append(process)
            pipes.append(ours)
        yield lambda tasks: _distribute(iter(tasks), pipes)
    finally:
        for process in processes:
            process.kill()
        for process in processes:
            process.join()


def _distribute(tasks: Iterator[Any], pipes: list[Any]) -> Iterator[Any]:
    busy: list[Any] = []

    def feed(pipe: Any) -> None:
        for task in islice(tasks, 1):
            pipe.send(task)
            busy.append(pipe)

    try:
        for pipe in pipes:
            feed(pipe)
        while busy:
            ready: list[Any] = wait(busy)
            for pipe in ready:
                busy.remove(pipe)
                result = pipe.recv()
                if isinstance(result, Exception):
                    raise result
                feed(pipe)
                yield result
    except (EOFError, ConnectionError):
        raise Failure(
            "A worker process was killed, perhaps for want of memory; try a smaller --jobs."
        ) from None


def _serve(work: Callable[[Any], Any], pipe: Connection) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # The parent answers Ctrl-C for everyone.
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    _die_with_parent()
    gc.freeze()  # Collections would walk, and so copy, all that a forked worker inherits.
    while True:
        try:
            task = pipe.recv()
        except (EOFError, ConnectionError):
            return
        try:
            result = work(task)
        except (Failure, InputError, OSError, MemoryError) as error:
            result = error
        except Exception:
            result = RuntimeError(f"in a worker:\n{traceback.format_exc()}")
        pipe.send(result)


def _die_with_parent() -> None:
    parent = multiprocessing.parent_process()
    assert parent is not None

    def watch() -> None:
        parent.join()
        os._exit(1)

    threading.Thread(target=watch, daemon=True).start()
    if sys.platform == "linux":
        # The thread cannot run during a long FLINT call; the kernel can.
        import ctypes

        ctypes.CDLL(None).prctl(_PR_SET_PDEATHSIG, signal.SIGKILL)
