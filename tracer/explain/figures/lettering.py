"""Gives a letter to each point of a figure."""

from collections.abc import Sequence

from msgspec import Struct

from tracer.document.text import Symbol
from tracer.model.facts.region import Region, Vector

_LONGEST_NAME = 12  # that fits on an axis


class LetteredRegion(Struct, frozen=True):
    """A region that the page draws, and whose points it calls by these letters."""

    region: Region
    letters: dict[Vector, Symbol]


def lettered(
    region: Region, points: Sequence[Vector], variables: Sequence[str], letters: Sequence[Symbol]
) -> LetteredRegion | None:
    """The region with a letter for each point. None if letters run out, or a name is long."""
    distinct = dict.fromkeys(points)
    if len(distinct) > len(letters) or max(map(len, variables)) > _LONGEST_NAME:
        return None
    return LetteredRegion(region, dict(zip(distinct, letters, strict=False)))
