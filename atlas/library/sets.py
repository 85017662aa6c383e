"""What the sets of coverings of both families have in common."""

from abc import ABC, abstractmethod
from random import Random
from typing import Generic, TypeVar

from atlas.errors import require_range

Member = TypeVar("Member")
Seed = int | Random | None


class CoveringSet(ABC, Generic[Member]):
    @property
    @abstractmethod
    def size(self) -> int: ...

    @abstractmethod
    def random(self, seed: Seed = None) -> Member: ...

    def __len__(self) -> int:
        return self.size

    def sample(self, count: int, seed: Seed = None) -> list[Member]:
        """Independent uniform draws, so a member may come twice."""
        count, generator = require_range("count", count, 0), generator_for(seed)
        return [self.random(generator) for _ in range(count)]


def generator_for(seed: Seed) -> Random:
    if isinstance(seed, Random):
        return seed
    return Random(seed.__index__() if seed is not None and hasattr(seed, "__index__") else seed)
