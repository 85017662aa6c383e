"""Running checks for many n, saving each result as it comes."""

import platform
from contextlib import ExitStack
from pathlib import Path

from atlas.claims.case import CaseCursor
from atlas.claims.checks import CHECKS, Check
from atlas.claims.records import Record, Records, read_records, record_name, write_records
from atlas.errors import Failure
from atlas.support.files import locked
from atlas.support.progress import progress
from atlas.support.resources import content_file
from atlas.support.workers import workers
from atlas.version import __version__

Task = tuple[int, list[str]]


def verify(
    names: list[str], to: int, content: Path, *, recheck: bool, jobs: int, quiet: bool
) -> dict[str, Records]:
    """Bring each named record in `content` up to n = `to`, starting from the bundled one."""
    (content / "records").mkdir(parents=True, exist_ok=True)
    with ExitStack() as stack:
        for name in names:
            busy = f"Another run is verifying {name} in {content}; wait for it to end."
            stack.enter_context(locked(content / "records" / f".{name}.lock", busy))
        known = {
            name: read_records(content_file(record_name(name), content), name) for name in names
        }
        tasks = [
            (n, due)
            for n in range(1, to + 1)
            if (due := [name for name in names if _is_due(name, n, known[name], recheck)])
        ]
        run = stack.enter_context(workers(_Runner(), max(1, min(jobs, len(tasks)))))
        advance = stack.enter_context(progress("Verifying", len(tasks), "values of n", quiet=quiet))
        for results in run(tasks):
            for name, record in results.items():
                if record.n in known[name]:
                    _require_agreement(name, known[name][record.n], record)
                else:
                    known[name][record.n] = record
                    write_records(content / record_name(name), name, known[name])
            advance(1)
    return known


def _is_due(name: str, n: int, known: Records, recheck: bool) -> bool:
    return n >= CHECKS[name].first and (recheck or n not in known)


def _require_agreement(name: str, old: Record, new: Record) -> None:
    if old.digest != new.digest or not CHECKS[name].agrees(old.outcome, new.outcome):
        raise Failure(
            f"Rechecking {name} at n = {new.n} contradicts its record, which is left as it was."
        )


class _Runner:
    def __init__(self) -> None:
        self.cursor = CaseCursor()

    def __call__(self, task: Task) -> dict[str, Record]:
        n, names = task
        checks = {name: CHECKS[name] for name in names}
        case = self.cursor.at(n) if any(check.subject for check in checks.values()) else None
        return {
            name: Record(n, check.run(case), _library(check), check.digest(case))
            if case and check.subject
            else Record(n, check.run(n), _library(check), digest="")
            for name, check in checks.items()
        }


def _library(check: Check) -> str:
    versions = f"tatami-atlas {__version__}, Python {platform.python_version()}"
    if not check.uses_flint:
        return versions
    import flint

    return f"{versions}, python-flint {flint.__version__}"
