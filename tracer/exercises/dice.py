"""Random choices that are remembered, so that a near miss can be changed in one place."""

from collections.abc import Hashable, Sequence
from random import Random
from typing import TypeVar

Item = TypeVar("Item")


class Dice:
    """Only `Random.random` is used: Python keeps just that the same in every version."""

    def __init__(self, random: Random, thrown: dict[Hashable, float] | None = None) -> None:
        self._random, self._thrown = random, thrown or {}

    def pick(self, key: Hashable, choices: Sequence[Item]) -> Item:
        return choices[int(self._throw(key) * len(choices))]

    def shuffled(self, key: Hashable, count: int) -> list[int]:
        return sorted(range(count), key=lambda i: self._throw((key, i)))

    def nudged(self) -> "Dice":
        """These throws, but for one to three that will be thrown again."""
        kept = dict(self._thrown)
        for _ in range(min(len(kept), 1 + int(3 * self._random.random()))):
            del kept[list(kept)[int(self._random.random() * len(kept))]]
        return Dice(self._random, kept)

    def _throw(self, key: Hashable) -> float:
        if key not in self._thrown:
            self._thrown[key] = self._random.random()
        return self._thrown[key]
