"""Records of checks: `records/<check>.jsonl`, a header line and then a line for each n."""

import hashlib
import json
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from atlas.claims.case import Outcome
from atlas.errors import InputError
from atlas.support.files import replace_durably
from atlas.support.text import read_text

FORMAT = 1

_SORTED = json.JSONEncoder(sort_keys=True, check_circular=False)


@dataclass(slots=True)  # Not frozen, which would triple the cost of making ten thousand.
class Record:
    n: int
    outcome: Outcome
    library: str
    digest: str


Records = dict[int, Record]


def record_name(check: str) -> str:
    return f"records/{check}.jsonl"


def read_records(path: Path, check: str) -> Records:
    if not path.exists():
        return {}
    lines = [pair for pair in enumerate(read_text(path).split("\n"), 1) if pair[1].strip()]
    records: Records = {}
    for position, (number, line) in enumerate(lines):
        try:
            fields = json.loads(line)
            if position == 0:
                _check_header(fields, check, path)
                continue
            if fields.pop("seal") != _seal(check, fields):
                raise KeyError("seal")
            outcome = Outcome(fields["holds"], fields["method"], fields["evidence"])
            record = Record(fields["n"], outcome, fields["library"], fields["digest"])
        except (json.JSONDecodeError, KeyError, TypeError, AttributeError):
            raise InputError(
                f"{path}, line {number}: this record was changed after it was written. Restore "
                f"the file, or remove the line and run 'tatami-atlas verify {check} --to N'."
            ) from None
        if record.n in records and records[record.n] != record:
            raise InputError(
                f"{path}, line {number}: a second, different record for n = {record.n}."
            )
        records[record.n] = record
    return records


def write_records(path: Path, check: str, records: Records) -> None:
    lines: list[dict[str, Any]] = [{"check": check, "format": FORMAT}]
    for n, record in sorted(records.items()):
        fields = {
            "n": n,
            **vars(record.outcome),
            "library": record.library,
            "digest": record.digest,
        }
        lines.append({**fields, "seal": _seal(check, fields)})
    chunks = (json.dumps(line, separators=(",", ":")).encode() + b"\n" for line in lines)
    replace_durably(path, chunks, scratch=path.with_name(f".{path.name}.new"))


def _check_header(fields: dict[str, Any], check: str, path: Path) -> None:
    if fields.get("format") != FORMAT or fields.get("check") != check:
        raise InputError(
            f"{path}, line 1: expected records of '{check}' in format {FORMAT}. "
            "A later format needs a later version of the atlas."
        )


def _seal(check: str, fields: dict[str, Any]) -> str:
    """Shows an accidental edit at any n, also beyond those whose digests a build compares."""
    return hashlib.sha256(_SORTED.encode([check, fields]).encode()).hexdigest()[:16]
