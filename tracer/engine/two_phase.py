"""The two-phase method."""

from msgspec.structs import replace

from tracer.engine import certificates
from tracer.engine.elimination import as_row, multipliers, tableau_for
from tracer.engine.other_optima import other_optima
from tracer.engine.simplex import Simplex
from tracer.engine.standard_form import standard_form
from tracer.engine.start import Start, start
from tracer.model.matrix import Row
from tracer.model.numbers import ONE, ZERO
from tracer.model.spec import Spec
from tracer.model.standard_form import Equation, StandardForm
from tracer.model.steps import EnteringChoice, Redundancy
from tracer.model.tableau import Tableau
from tracer.model.trace import FORMAT, Certificate, Status, Trace


def solve(spec: Spec) -> Trace:
    problem, options = spec.problem, spec.options
    form = standard_form(problem, options.names)
    begun = start(form, options)
    simplex = Simplex(options)

    def trace(status: Status, certificate: Certificate | None = None) -> Trace:
        simplex.chosen.expect_none_left(status)
        return Trace(
            format=FORMAT,
            status=status,
            objective=None,
            solution=None,
            certificate=certificate,
            other_optima=(),
            problem=problem,
            options=options,
            standard_form=form,
            artificials=begun.artificials,
            steps=tuple(simplex.steps),
            source=spec.source,
        )

    tableau, equations = begun.tableau, dict(enumerate(begun.equations))
    if any(begun.artificials):
        ending = simplex.iterate(1, tableau)
        tableau = ending.tableau
        if ending.status == "cycling":
            return trace("cycling")
        if tableau.cost > 0:
            simplex.record("end", 1, tableau)
            prices = multipliers(equations, tableau.basis, begun.costs)
            return trace("infeasible", certificates.farkas(problem, form, prices))
        tableau = _drive_out(simplex, tableau, form)
        tableau, equations = _drop_redundant_rows(simplex, tableau, begun)
        simplex.record("end", 1, tableau)
        tableau = _with_true_costs(tableau, form)

    ending = simplex.iterate(2, tableau)
    tableau = ending.tableau
    if ending.status == "cycling":
        return trace("cycling")
    simplex.record("end", 2, tableau, ending.choice)
    if ending.choice:
        return trace("unbounded", certificates.ray(form, tableau, ending.choice.variable))
    prices = multipliers(equations, tableau.basis, form.costs)
    return replace(
        trace("optimal", certificates.duals(problem, form, prices)),
        objective=problem.sign * tableau.cost,
        solution=form.point(tableau.values()),
        other_optima=other_optima(form, tableau),
    )


def _drive_out(simplex: Simplex, tableau: Tableau, form: StandardForm) -> Tableau:
    """Pivot out each artificial that is basic at zero. Its row's value is 0, so any sign serves."""
    real = set(form.columns)
    for artificial in [basic for basic in tableau.basis if basic not in real]:
        entries = {name: a for name, a in tableau.row(artificial).items() if a and name in real}
        if not entries:
            continue
        if chosen := simplex.chosen.take_drive_out(artificial, entries):
            entering = EnteringChoice("lecturer", entries, (chosen,))
        else:
            entering = EnteringChoice("leftmost", entries, (next(iter(entries)),))
        tableau = simplex.pivot("drive-out", 1, tableau, entering, artificial)
    return tableau


def _drop_redundant_rows(
    simplex: Simplex, tableau: Tableau, begun: Start
) -> tuple[Tableau, dict[int, Equation]]:
    """Drop the row of each artificial that is still basic, and the equation that it came from."""
    equations = dict(enumerate(begun.equations))
    for artificial in [basic for basic in tableau.basis if basic in begun.artificials]:
        # This row of the inverse basis adds the equations up to 0 = 0, with weight 1 on its own.
        weights = multipliers(equations, tableau.basis, {artificial: ONE})
        number = begun.artificials.index(artificial)
        del equations[number], weights[number]
        combination = tuple(-weights.get(k, ZERO) for k in range(len(begun.equations)))
        redundancy = Redundancy(number, combination)
        simplex.record("drop-row", 1, tableau, leaving=artificial, redundancy=redundancy)
        tableau = tableau.without_row(artificial)
    return tableau, equations


def _with_true_costs(tableau: Tableau, form: StandardForm) -> Tableau:
    """Phase II's first tableau: no artificial columns, and the real costs priced out."""
    width = len(form.columns) + 1
    rows = [Row.reduced(row.numerators[:width], row.denominator) for row in tableau.matrix.rows[1:]]
    costs = as_row(-form.constant, form.costs, form.columns)
    return tableau_for(tableau.basis, form.columns, [costs, *rows])
