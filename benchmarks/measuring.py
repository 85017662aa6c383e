"""Timing whole commands, with the memory of their largest process."""

import os
import subprocess
import sys
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from statistics import median

PROJECT = Path(__file__).resolve().parent.parent


@dataclass(frozen=True)
class Run:
    seconds: float
    mebibytes: float
    output: str


def measure(*command: object, stdin: str = "") -> Run:
    if sys.platform == "win32":
        sys.exit("error: The benchmark needs Linux or macOS.")
    os.sync()  # So that no command pays for writing out the files of the one before.
    started = time.perf_counter()
    with subprocess.Popen(
        list(map(str, command)),
        cwd=PROJECT,
        env={**os.environ, "PYTHONDONTWRITEBYTECODE": ""},  # Time the work, not the compiler.
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
    ) as process:
        assert process.stdin and process.stdout
        process.stdin.write(stdin)
        process.stdin.close()
        output = process.stdout.read()
        _, status, usage = os.wait4(process.pid, 0)
    seconds = time.perf_counter() - started
    if status:
        sys.exit(f"error: {command[0]} failed:\n{output}")
    return Run(seconds, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10), output)


def timed(work: Callable[[], object]) -> float:
    started = time.perf_counter()
    work()
    return time.perf_counter() - started


def seconds(runs: Sequence[Run]) -> float:
    return median(run.seconds for run in runs)


def mebibytes(runs: Sequence[Run]) -> float:
    return median(run.mebibytes for run in runs)
