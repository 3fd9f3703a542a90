"""What a part is asked about."""

from msgspec import Struct

from tracer.model.problem import Problem
from tracer.model.solves.trace import Trace


class Ask(Struct, frozen=True):
    """A problem with its own solve, and which facts the document will have a use for.

    `first_pivot_is_given` if a worksheet works it for the student. `flags` has the text of each
    option that was given on top of the spec.
    """

    problem: Problem
    trace: Trace
    for_a_marker: bool
    with_region: bool
    first_pivot_is_given: bool
    flags: dict[str, str]
