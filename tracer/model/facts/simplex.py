"""The facts of the part `simplex`."""

from typing import Literal

from msgspec import Struct

from tracer.model.facts.region import Region
from tracer.model.solves.trace import Trace

MOST_PATHS = 12  # that a key lists


class OtherPaths(Struct, frozen=True):
    """The solves that other settlings of ties give. With `has_more`, some are left out."""

    traces: tuple[Trace, ...] = ()
    has_more: bool = False


class BigMEnding(Struct, frozen=True):
    """What the last tableau of big-M shows of the original problem.

    `positive` are the artificials that are left above zero. They prove it infeasible if M is a
    symbol, and are `inconclusive` if M is a number.
    """

    reason: Literal["optimal", "unbounded", "infeasible", "inconclusive"]
    positive: tuple[str, ...]


class SimplexFacts(Struct, frozen=True):
    """A solve, and what a page adds to it. `flags` are those of the `Ask`."""

    trace: Trace
    big_m_ending: BigMEnding | None
    region: Region | None
    other_paths: OtherPaths
    flags: dict[str, str]
