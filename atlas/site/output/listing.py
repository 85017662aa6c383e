"""A large set of paths in little memory."""

from collections.abc import Iterable, Iterator
from itertools import chain


class Listing:
    """Names are kept joined, folder by folder, and are split out only one folder at a time."""

    def __init__(self) -> None:
        self._chunks: dict[str, list[str]] = {}

    def add(self, folder: str, names: Iterable[str]) -> None:
        self._chunks.setdefault(folder, []).append("\n".join(names))

    def update(self, other: "Listing") -> None:
        for folder, chunks in other._chunks.items():
            self.add(folder, chunks)

    def folders(self) -> list[str]:
        """Each ends with a slash, except the root, which is empty. Parents come first."""
        return sorted(self._chunks)

    def names(self, folder: str) -> set[str]:
        return set("\n".join(self._chunks[folder]).split("\n")) if folder in self._chunks else set()

    def __contains__(self, path: str) -> bool:
        folder, name = split_path(path)
        return name in self.names(folder)

    def paths(self, folder: str) -> list[str]:
        return [folder + name for name in sorted(self.names(folder))]

    def __iter__(self) -> Iterator[str]:
        return chain.from_iterable(map(self.paths, self.folders()))


def split_path(path: str) -> tuple[str, str]:
    cut = path.rfind("/") + 1
    return path[:cut], path[cut:]
