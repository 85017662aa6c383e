"""A value from a YAML file, which can check its own shape and name its line in an error."""

from collections.abc import Collection
from pathlib import Path
from typing import NamedTuple, NoReturn

from atlas.errors import InputError
from atlas.support.text import excerpt, suggestion

QUOTE_IT = "put the text in quotes"


class Node(NamedTuple):
    path: Path
    line: int
    name: str  # What a message calls this node.
    value: "str | list[Node] | dict[str, Node]"
    key_line: int = 0

    def fail(self, problem: str) -> NoReturn:
        raise InputError(f"{self.path}, line {self.line}: {problem}")

    def text(self, *, may_be_empty: bool = False) -> str:
        if not isinstance(self.value, str):
            self.fail(f"{self.name} must be text, not {self._kind}; if it is text, {QUOTE_IT}.")
        if not self.value.strip() and not may_be_empty:
            self.fail(f"{self.name} is empty.")
        return self.value

    def one_line(self, *, may_be_empty: bool = False) -> str:
        return " ".join(self.text(may_be_empty=may_be_empty).split())

    def items(self) -> "list[Node]":
        if self.value == "":
            return []
        if not isinstance(self.value, list):
            self.fail(f"{self.name} must be a list, each item after '- ', not {self._kind}.")
        return self.value

    def fields(
        self, allowed: Collection[str] | None = None, required: Collection[str] = ()
    ) -> "dict[str, Node]":
        fields = {} if self.value == "" else self.value
        if not isinstance(fields, dict):
            self.fail(f"{self.name} must be lines of 'key: value', not {self._kind}.")
        for key, node in fields.items():
            if allowed is not None and key not in allowed:
                hint = suggestion(key, allowed) or f" The keys are {', '.join(allowed)}."
                raise InputError(
                    f"{self.path}, line {node.key_line}: unknown key {excerpt(key)}.{hint}"
                )
        for key in required:
            if key not in fields:
                self.fail(f"{self.name} has no '{key}'.")
        return fields

    @property
    def _kind(self) -> str:
        if isinstance(self.value, str):
            return f"the text {excerpt(self.value)}"
        return "a list" if isinstance(self.value, list) else "'key: value' pairs"
