"""What a reader hands on."""

from pathlib import Path

from msgspec import Struct

from tracer.model.options import Options
from tracer.model.problem import Problem


class Spec(Struct, frozen=True):
    """A problem, its options, and where they were written.

    `lines` maps an option (`basis`) or one of its items (`pivots.2`) to its line in `source`.
    """

    problem: Problem
    options: Options = Options()
    source: Path | None = None
    lines: dict[str, int] = {}
