"""The record of one solve, and its JSON form."""

from collections.abc import Iterator
from fractions import Fraction
from pathlib import Path
from typing import Literal

import msgspec
from msgspec import Struct
from msgspec.structs import replace

from tracer.model.exact.big_m import Cost, M, cost_from_text, cost_to_text
from tracer.model.exact.matrix import Matrix
from tracer.model.exact.numbers import ONE, from_text
from tracer.model.options import Options
from tracer.model.problem import Point, Problem
from tracer.model.solves.sensitivity import Ranging, Sensitivity
from tracer.model.solves.standard_form import StandardForm
from tracer.model.solves.steps import Phase, Step
from tracer.model.solves.tableau import Tableau

FORMAT = 1
MOST_PATHS = 12  # that a key lists

Status = Literal["optimal", "infeasible", "unbounded", "cycling"]


class Certificate(Struct, frozen=True, omit_defaults=True):
    """The proof of an outcome, on the problem as written.

    Optimal: `duals`. Infeasible: `farkas`. Unbounded: `point` and `ray`.
    """

    duals: tuple[Fraction, ...] | None = None
    farkas: tuple[Fraction, ...] | None = None
    point: Point | None = None
    ray: Point | None = None


class OtherOptimum(Struct, frozen=True):
    """Another optimal point.

    `entering` reaches it straight from the last tableau; it is None if degenerate pivots come
    first. If `endless`, so is every point beyond it on the line from the solution.
    """

    point: Point
    entering: str | None
    endless: bool


class Trace(Struct, frozen=True, omit_defaults=True):
    """`artificials` has, for each equation, its artificial variable or None."""

    format: int
    status: Status
    objective: Fraction | None
    solution: Point | None
    certificate: Certificate | None
    other_optima: tuple[OtherOptimum, ...]
    problem: Problem
    options: Options
    standard_form: StandardForm
    artificials: tuple[str | None, ...]
    steps: tuple[Step, ...]
    sensitivity: Sensitivity | None = None
    ranging: Ranging | None = None
    source: Path | None = None

    def costs(self, phase: Phase) -> dict[str, Cost]:
        """The costs that a phase minimises."""
        artificials = filter(None, self.artificials)
        if phase == 1:
            return dict.fromkeys(artificials, ONE)
        penalised = artificials if self.options.method == "big-m" else ()
        return {**self.standard_form.costs, **dict.fromkeys(penalised, self.options.big_m or M)}

    def rows(self, phase: Phase) -> list[dict[str, Fraction]]:
        """The left sides of the equations that a phase has, with their artificials."""
        drops = (step.redundancy for step in self.steps if phase == 2)
        dropped, rows = {drop.equation for drop in drops if drop}, []
        for i, (equation, name) in enumerate(
            zip(self.standard_form.equations, self.artificials, strict=True)
        ):
            terms, is_x0 = equation.coefficients, self.options.method == "auxiliary"
            own = {name: -terms[self.steps[0].basis[i]] if is_x0 else ONE} if name else {}
            rows += [] if i in dropped else [terms | own]
        return rows

    def tableaux(self) -> Iterator[Tableau]:
        """The tableau of each step, replayed one at a time so that a long trace stays small."""
        tableau: Tableau | None = None
        previous: Step | None = None
        for step in self.steps:
            if step.tableau is not None:
                tableau = Tableau(step.columns, step.basis, step.tableau)
            elif tableau is None or previous is None:
                raise ValueError("this trace was saved without its tableaux")
            elif previous.entering and previous.leaving:
                tableau = tableau.pivot(previous.entering, previous.leaving)
            elif previous.kind == "drop-row" and previous.leaving:
                tableau = tableau.without_row(previous.leaving)
            yield tableau
            previous = step

    def to_json(self) -> str:
        """The trace as `tracer solve --json` prints it: a line a key, and a line a step."""
        if self.options.detail == "result":
            steps = (replace(step, tableau=None) for step in self.steps)
        else:
            pairs = zip(self.steps, self.tableaux(), strict=True)
            steps = (replace(step, tableau=tableau.matrix) for step, tableau in pairs)
        left_out = (
            "steps",
            "source",
            *(() if self.options.sensitivity else ("sensitivity", "ranging")),
        )
        keys = [key for key in self.__struct_fields__ if key not in left_out]
        head = "".join(f' "{key}": {one_line(getattr(self, key))},\n' for key in keys)
        body = ",\n".join(f"  {one_line(step)}" for step in steps)
        return f'{{\n{head} "steps": [\n{body}\n ]\n}}\n'

    @classmethod
    def from_json(cls, text: str) -> "Trace":
        """The inverse of `to_json`. Raises `msgspec.DecodeError`."""
        return msgspec.json.decode(text, type=cls, dec_hook=_decode)


class Solved(Struct, frozen=True):
    """A trace and, for a marker, the `other_paths` that ties allow. `more` were left out.

    `flags` are those that were given on top of the spec, and that bear on the path.
    """

    trace: Trace
    other_paths: tuple[Trace, ...] = ()
    more: bool = False
    flags: tuple[str, ...] = ()


def one_line(value: object) -> str:
    return msgspec.json.format(msgspec.json.encode(value, enc_hook=_encode), indent=0).decode()


def _encode(value: Cost | Matrix) -> object:
    return list(value) if isinstance(value, Matrix) else cost_to_text(value)


def _decode(kind: type, value: object) -> object:
    if kind is Matrix:
        rows = enumerate(msgspec.convert(value, list[list[str]]))
        return Matrix.of([(from_text if i else cost_from_text)(a) for a in row] for i, row in rows)
    if kind is Path:
        raise TypeError("A saved trace has no such key")
    return from_text(value) if kind is Fraction else cost_from_text(value)
