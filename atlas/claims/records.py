"""Records of checks: `records/<check>.jsonl`, a header line and then a line for each n."""

import hashlib
import json
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from atlas.claims.case import Outcome
from atlas.errors import InputError
from atlas.support.files import replace_durably
from atlas.support.text import decode, read_bytes

FORMAT = 1

_SORTED = json.JSONEncoder(sort_keys=True, check_circular=False)
_COMPACT = json.JSONEncoder(separators=(",", ":"))


@dataclass(slots=True)  # Not frozen, for the reason that an Outcome is not.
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
    data = read_bytes(path)
    header, _, body = data.partition(b"\n")
    if header != _header(check, body):
        return _read_line_by_line(decode(data, str(path)), path, check)
    # The file is as it was written, so every seal in it holds. Checking each takes far longer.
    rows = json.loads(b"[%s]" % body.replace(b"\n", b",", body.count(b"\n") - 1))
    return {fields["n"]: _record(fields) for fields in rows}


def write_records(path: Path, check: str, records: Records) -> None:
    lines = []
    for n, record in sorted(records.items()):
        fields = {
            "n": n,
            "holds": record.outcome.holds,
            "method": record.outcome.method,
            "evidence": record.outcome.evidence,
            "library": record.library,
            "digest": record.digest,
        }
        lines.append(_COMPACT.encode({**fields, "seal": _seal(check, fields)}) + "\n")
    body = "".join(lines).encode()
    chunks = _header(check, body), b"\n", body
    replace_durably(path, chunks, scratch=path.with_name(f".{path.name}.new"))


def _read_line_by_line(text: str, path: Path, check: str) -> Records:
    lines = [pair for pair in enumerate(text.split("\n"), 1) if pair[1].strip()]
    records: Records = {}
    for position, (number, line) in enumerate(lines):
        try:
            fields = json.loads(line)
            if position == 0:
                _check_header(fields, check, path)
                continue
            if fields.pop("seal") != _seal(check, fields):
                raise KeyError("seal")
            record = _record(fields)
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


def _record(fields: dict[str, Any]) -> Record:
    outcome = Outcome(fields["holds"], fields["method"], fields["evidence"])
    return Record(fields["n"], outcome, fields["library"], fields["digest"])


def _header(check: str, body: bytes) -> bytes:
    seal = _hash(check.encode(), body)
    return _COMPACT.encode({"check": check, "format": FORMAT, "file_seal": seal}).encode()


def _check_header(fields: dict[str, Any], check: str, path: Path) -> None:
    if fields.get("format") != FORMAT or fields.get("check") != check:
        raise InputError(
            f"{path}, line 1: expected records of '{check}' in format {FORMAT}. "
            "A later format needs a later version of the atlas."
        )


def _seal(check: str, fields: dict[str, Any]) -> str:
    """Shows an accidental edit at any n, also beyond those whose digests a build compares."""
    return _hash(_SORTED.encode([check, fields]).encode())


def _hash(*chunks: bytes) -> str:
    digest = hashlib.sha256()
    for chunk in chunks:
        digest.update(chunk)
    return digest.hexdigest()[:16]
