"""The facts of a solve in which a student picks each pivot."""

from fractions import Fraction
from typing import Literal

from msgspec import Struct

from tracer.model.exact.big_m import Cost
from tracer.model.exact.numbers import ZERO
from tracer.model.facts.region import Region
from tracer.model.facts.simplex import BigMEnding
from tracer.model.solves.trace import Trace

# Why a pivot is not legal. Beside each stands what its `number` is.
Reason = Literal[
    "basic",
    "zero",
    "worsens",  # the reduced cost
    "flat",
    "restricted",  # the reduced cost, which has no term in M
    "no_limit",  # how fast the leaving variable rises
    "overshoots",  # its ratio
    "not_negative",  # the leaving variable's value
    "stuck",  # the same
    "falls",  # how fast the leaving variable falls
    "spoils",  # the reduced cost that `other` would get
    "x0_first",
    "not_lowest",
    "drive_out_first",
    "artificial",
]


class Objection(Struct, frozen=True):
    """What is wrong with a pivot. `negative` are the values below zero that it would give."""

    reason: Reason
    entering: str
    leaving: str
    number: Cost = ZERO
    other: str | None = None
    negative: dict[str, Fraction] = {}


class Turn(Struct, frozen=True):
    """Where the chosen pivots have led.

    `whole` goes on from there by its rule. `so_far` ends there, and is the whole once no choice
    is left.
    """

    whole: Trace
    so_far: Trace
    is_over: bool
    region: Region | None
    big_m_ending: BigMEnding | None
