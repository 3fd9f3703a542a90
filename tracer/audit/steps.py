"""Walks a trace, works out what each step must be, and compares."""

from typing import Any

from tracer.audit import choices
from tracer.audit.algebra import TrueTableau, true_tableau
from tracer.audit.certificate import check_certificate
from tracer.audit.compare import expect
from tracer.audit.setup import check_standard_form, first_basis
from tracer.model.errors import AuditError
from tracer.model.numbers import ONE, ZERO
from tracer.model.steps import Cycle, EnteringChoice, Kind, Phase, Redundancy, Step
from tracer.model.trace import Status, Trace

_REASONS = ("entering_choice", "leaving_choice", "row_operations", "redundancy", "cycle")


def audit(trace: Trace) -> Trace:
    check_standard_form(trace.problem, trace.standard_form)
    walk = _Walk(trace)
    for index, step in enumerate(trace.steps):
        try:
            walk.check(index, step)
        except AuditError as error:
            raise AuditError(f"step {index + 1} ({step.kind}): {error}") from None
    if walk.status is None:
        raise AuditError(f"step {len(trace.steps) + 1} is missing: the method has not ended")
    expect("status", trace.status, walk.status)
    if walk.chosen:
        raise AuditError(f"options.pivots: {walk.chosen[0]} was never made")
    if sum(step.is_pivot for step in trace.steps) > trace.options.max_pivots:
        raise AuditError("options.max_pivots: the trace has more pivots")
    if trace.status == "optimal":
        expect("solution", trace.solution, trace.standard_form.point(walk.tableau.values()))
    check_certificate(trace)
    return trace


class _Walk:
    """The state that the method must be in. It never takes a number from the steps."""

    def __init__(self, trace: Trace) -> None:
        self.trace, self.form = trace, trace.standard_form
        self.basis = first_basis(trace)
        self.artificials = tuple(filter(None, trace.artificials))
        self.phase: Phase = 1 if self.artificials else 2
        self.kept = list(range(len(self.form.equations)))
        self.chosen = list(trace.options.pivots)
        self.rule, self.ties = trace.options.rule, trace.options.ties
        self.seen: dict[frozenset[str], int] = {}
        self.status: Status | None = None
        self.cleaning_up = False
        self.tableau = self.first = self._true_tableau()

    def check(self, index: int, step: Step) -> None:
        if self.status:
            raise AuditError("the method had already ended")
        tableau = self.tableau
        expect("phase", step.phase, self.phase)
        expect("columns", step.columns, tableau.columns)
        expect("basis", step.basis, tableau.basis)
        self._check_cells(step)
        expect("cost", step.cost, -tableau.cells[0][0])

        kind, facts = self._next_action(index, step)
        expect("kind", step.kind, kind)
        for field in ("entering", "leaving", *_REASONS):
            expect(field, getattr(step, field), facts.get(field))
        if not self.status:
            self._advance(step)

    def _true_tableau(self) -> TrueTableau:
        form, columns = self.form, self.form.columns
        if self.phase == 1:
            columns += self.artificials
            rows = [(ZERO, dict.fromkeys(self.artificials, ONE))]
        else:
            rows = [(-form.constant, form.costs)]
        for i in self.kept:
            own = {name: ONE} if (name := self.trace.artificials[i]) else {}
            rows.append((form.equations[i].rhs, form.equations[i].coefficients | own))
        tableau = true_tableau(rows, columns, self.basis)
        if tableau is None or any(value < 0 for value in tableau.values().values()):
            raise AuditError(f"the basis {', '.join(self.basis)} is singular or infeasible")
        return tableau

    def _check_cells(self, step: Step) -> None:
        if step.tableau is None:
            if self.trace.options.detail != "result":
                raise AuditError("its tableau is missing")
            return
        recorded, right = list(step.tableau), self.tableau.cells
        expect("the tableau's number of rows", len(recorded), len(right))
        rows = ["row 0", *(f"row {i} ({basic})" for i, basic in enumerate(self.basis, 1))]
        columns = ["column 0", *(f"column {name}" for name in self.tableau.columns)]
        for row, cells, true_cells in zip(rows, recorded, right, strict=True):
            expect(f"the length of {row}", len(cells), len(true_cells))
            for column, cell, true_cell in zip(columns, cells, true_cells, strict=True):
                if cell != true_cell:
                    expect(f"the cell in {row}, {column}", cell, true_cell)

    def _next_action(self, index: int, step: Step) -> tuple[Kind, dict[str, Any]]:
        # A drive-out may leave negative reduced costs behind, and they no longer count.
        if not self.cleaning_up and any(cost < 0 for cost in self.tableau.top().values()):
            return self._iteration(index)
        if self.phase == 2:
            self.status = "optimal"
        elif self.tableau.cells[0][0] < 0:
            self.status = "infeasible"
        elif stuck := [basic for basic in self.basis if basic in self.artificials]:
            self.cleaning_up = True
            return self._clean_up(stuck, step)
        return "end", {}

    def _iteration(self, index: int) -> tuple[Kind, dict[str, Any]]:
        if (back_to := self.seen.setdefault(frozenset(self.basis), index)) != index:
            cycle = Cycle(back_to, "pivots" if self.chosen else self.trace.options.on_cycle)
            self.seen.clear()
            if cycle.then == "stop":
                self.status = "cycling"
            elif cycle.then == "bland":
                self.rule, self.ties = "bland", "smallest-index"
            return "cycle", {"cycle": cycle}
        chosen = self.chosen.pop(0) if self.chosen else None
        entering = choices.entering(self.tableau, self.rule, chosen)
        wish = chosen.leave if chosen else None
        leaving, why = choices.leaving(self.tableau, entering.variable, self.ties, self.first, wish)
        if leaving is None:
            self.status = "unbounded"
            return "end", {"entering": entering.variable, "entering_choice": entering}
        return "pivot", self._pivot(entering, leaving) | {"leaving_choice": why}

    def _clean_up(self, stuck: list[str], step: Step) -> tuple[Kind, dict[str, Any]]:
        for artificial in stuck:
            row = {column: self.tableau.entry(artificial, column) for column in self.form.columns}
            if entries := {column: entry for column, entry in row.items() if entry}:
                entering = EnteringChoice("leftmost", entries, (next(iter(entries)),))
                if self.chosen and self.chosen[0].leave == artificial:
                    entering = EnteringChoice("lecturer", entries, (self.chosen.pop(0).enter,))
                if entering.variable not in entries:
                    raise AuditError(f"the chosen {entering.variable} has 0 in the row")
                return "drive-out", self._pivot(entering, artificial)
        expect("kind", step.kind, "drop-row")
        self._check_redundancy(step.redundancy, self.trace.artificials.index(stuck[0]))
        return "drop-row", {"leaving": stuck[0], "redundancy": step.redundancy}

    def _check_redundancy(self, redundancy: Redundancy | None, number: int) -> None:
        if redundancy is None:
            raise AuditError("its redundancy is missing")
        equations, weights = self.form.equations, redundancy.combination
        expect("redundancy.equation", redundancy.equation, number)
        expect("the length of redundancy.combination", len(weights), len(equations))
        if any(w for i, w in enumerate(weights) if i == number or i not in self.kept):
            raise AuditError("redundancy.combination uses a dropped equation")
        rows = [[e.rhs, *(e.coefficients.get(c, 0) for c in self.form.columns)] for e in equations]
        columns = zip(*rows, strict=True)
        total = [sum(w * a for w, a in zip(weights, column, strict=True)) for column in columns]
        expect("the row that redundancy.combination gives", total, rows[number])

    def _pivot(self, entering: EnteringChoice, leaving: str) -> dict[str, Any]:
        return {
            "entering": entering.variable,
            "leaving": leaving,
            "entering_choice": entering,
            "row_operations": choices.row_operations(self.tableau, entering.variable, leaving),
        }

    def _advance(self, step: Step) -> None:
        if step.kind == "end":
            self.phase, self.cleaning_up, self.seen = 2, False, {}
            self.tableau = self.first = self._true_tableau()
        elif step.entering:
            self.basis = tuple(step.entering if b == step.leaving else b for b in self.basis)
            self.tableau = self._true_tableau()
        elif step.leaving:
            self.kept.remove(self.trace.artificials.index(step.leaving))
            self.tableau = self.tableau.without_row(step.leaving)
            self.basis = self.tableau.basis
