"""What a check is given, and what it gives back."""

import hashlib
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from itertools import count
from typing import Any

from atlas.polynomials.arithmetic import Polynomial, at_minus_one, term_lines
from atlas.polynomials.recurrence import p_sequence, vh_sequence

Evidence = dict[str, Any]  # JSON; an integer that can pass 2^53 is a string.


@dataclass(frozen=True)
class Case:
    """The polynomials for one n. `earlier_p` holds P_(n−1) and P_(n−2), as far as they exist."""

    n: int
    vh: Polynomial
    p: Polynomial
    earlier_p: tuple[Polynomial, ...]

    @cached_property
    def p_at_minus_one(self) -> int:
        return at_minus_one(self.p)

    @cached_property
    def vh_lines(self) -> bytes:
        return term_lines(self.vh)

    @cached_property
    def p_lines(self) -> bytes:
        return term_lines(self.p)

    @cached_property
    def vh_digest(self) -> str:
        return hashlib.sha256(self.vh_lines).hexdigest()

    @cached_property
    def p_digest(self) -> str:
        return hashlib.sha256(self.p_lines).hexdigest()


@dataclass(slots=True)  # Not frozen, which would triple the cost of reading ten thousand.
class Outcome:
    """A failed outcome says what went wrong under the key `counterexample`."""

    holds: bool
    method: str
    evidence: Evidence = field(default_factory=dict)

    @property
    def counterexample(self) -> str | None:
        return self.evidence.get("counterexample")


def verdict(method: str, fault: str | None, **evidence: Any) -> Outcome:
    if fault:
        evidence["counterexample"] = fault
    return Outcome(not fault, method, evidence)


def cases() -> Iterator[Case]:
    earlier: tuple[Polynomial, ...] = ()
    for n, vh, p in zip(count(2), vh_sequence(), p_sequence()):
        yield Case(n, vh, p, earlier)
        earlier = (p, *earlier[:1])


class CaseCursor:
    """Lets a worker serve any n while the recurrences only ever run forwards."""

    def __init__(self) -> None:
        self._cases: Iterator[Case] | None = None
        self._reached = 0

    def at(self, n: int) -> Case:
        if self._cases is None or n <= self._reached:
            self._cases = cases()
        self._reached = n
        return next(case for case in self._cases if case.n == n)
