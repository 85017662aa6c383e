"""Running checks for many n, saving each result as it comes."""

import platform
from contextlib import AbstractContextManager, ExitStack
from pathlib import Path

from atlas.claims.case import CaseCursor
from atlas.claims.checks import CHECKS, Check
from atlas.claims.records import Record, Records, read_records, record_name, write_records
from atlas.errors import Failure
from atlas.support.files import locked
from atlas.support.progress import progress, remark
from atlas.support.resources import content_file
from atlas.support.workers import Mapper, workers
from atlas.version import __version__

Task = tuple[int, list[str]]


def verify(
    names: list[str],
    to: int,
    content: Path | None,
    *,
    recheck: bool,
    jobs: int,
    quiet: bool,
    scheduler: str | None = None,
) -> dict[str, Records]:
    """Bring each named record in `content` up to n = `to`, starting from the bundled one.

    With no `content`, nothing is saved. Only this process writes, wherever the workers are.
    """
    with ExitStack() as stack:
        known = _read(names, content)
        adds = bool(_tasks(known, to, recheck=False))
        if content and (adds or not recheck):
            (content / "records").mkdir(parents=True, exist_ok=True)
            for name in names:
                busy = f"Another run is verifying {name} in {content}; wait for it to end."
                stack.enter_context(locked(content / "records" / f".{name}.lock", busy))
            known = _read(names, content)  # Another run may have ended since.
        elif adds and not quiet:
            remark(
                f"warning: Some n up to {to} have no record; only --content DIR would keep them."
            )
        tasks = _tasks(known, to, recheck=recheck)
        run = stack.enter_context(_pool(min(jobs, len(tasks)), scheduler))
        advance = stack.enter_context(progress("Verifying", len(tasks), "values of n", quiet=quiet))
        for results in run(tasks):
            for name, record in results.items():
                if record.n in known[name]:
                    _require_agreement(name, known[name][record.n], record)
                    continue
                known[name][record.n] = record
                if content:
                    write_records(content / record_name(name), name, known[name])
            advance(1)
    return known


def _read(names: list[str], content: Path | None) -> dict[str, Records]:
    return {name: read_records(content_file(record_name(name), content), name) for name in names}


def _tasks(known: dict[str, Records], to: int, *, recheck: bool) -> list[Task]:
    def is_due(name: str, n: int) -> bool:
        return n >= CHECKS[name].first and (recheck or n not in known[name])

    return [
        (n, due) for n in range(1, to + 1) if (due := [name for name in known if is_due(name, n)])
    ]


def _pool(
    jobs: int, scheduler: str | None
) -> AbstractContextManager[Mapper[Task, dict[str, Record]]]:
    if scheduler is None:
        return workers(_Runner(), max(1, jobs))
    from atlas.support.cluster import cluster

    return cluster(_Runner(), scheduler)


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
