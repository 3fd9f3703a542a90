"""The first tableau: from the user's basis, from columns at hand, or with artificials."""

from collections import Counter
from dataclasses import dataclass
from fractions import Fraction

from msgspec.structs import replace

from tracer.engine.elimination import SingularError, as_row, tableau_for
from tracer.engine.names import numbered
from tracer.model.errors import Fault, OptionError, suggestion
from tracer.model.numbers import ONE, ZERO, to_text
from tracer.model.options import Artificials, Options
from tracer.model.standard_form import Equation, StandardForm
from tracer.model.tableau import Tableau


@dataclass(frozen=True)
class Start:
    """`equations` include their `artificials`, and `costs` are those of the first phase."""

    tableau: Tableau
    artificials: tuple[str | None, ...]
    equations: tuple[Equation, ...]
    costs: dict[str, Fraction]


def start(form: StandardForm, options: Options) -> Start:
    if options.basis is not None:
        return _from_given_basis(form, options.basis)
    at_hand = _basic_at_hand(form, options.artificials)
    if all(at_hand):
        return _without_artificials(form, tuple(filter(None, at_hand)))
    letter = options.names.artificial or "y"
    taken = [*form.columns, *(substitution.variable for substitution in form.substitutions)]
    artificials = numbered([None if basic else letter for basic in at_hand], taken)
    equations = tuple(
        replace(equation, coefficients=equation.coefficients | {name: ONE}) if name else equation
        for equation, name in zip(form.equations, artificials, strict=True)
    )
    costs = dict.fromkeys(filter(None, artificials), ONE)
    columns = (*form.columns, *costs)
    basis = tuple(filter(None, (a or b for a, b in zip(artificials, at_hand, strict=True))))
    rows = [as_row(e.rhs, e.coefficients, columns) for e in equations]
    tableau = tableau_for(basis, columns, [as_row(ZERO, costs, columns), *rows])
    return Start(tableau, artificials, equations, costs)


def _basic_at_hand(form: StandardForm, setting: Artificials) -> list[str | None]:
    """For each row, a column that the setting lets start basic there."""
    rows_using = Counter(column for e in form.equations for column in e.coefficients)
    alone = [column for column in form.columns if rows_using[column] == 1]

    def basic_for(equation: Equation) -> str | None:
        allowed = [equation.slack] if equation.slack and setting != "all" else []
        if setting == "needed":
            allowed += alone
        return next((c for c in allowed if equation.coefficients.get(c, ZERO) > 0), None)

    return [basic_for(equation) for equation in form.equations]


def _without_artificials(form: StandardForm, basis: tuple[str, ...]) -> Start:
    rows = [as_row(-form.constant, form.costs, form.columns)]
    rows += [as_row(e.rhs, e.coefficients, form.columns) for e in form.equations]
    tableau = tableau_for(basis, form.columns, rows)
    return Start(tableau, (None,) * len(basis), form.equations, form.costs)


def _from_given_basis(form: StandardForm, basis: tuple[str, ...]) -> Start:
    def refused(cause: str, fix: str) -> OptionError:
        return OptionError(Fault(cause, fix, value=", ".join(basis)), "basis")

    for name, count in Counter(basis).items():
        if name not in form.columns:
            cause = f"basis: {name} is not a column of the standard form"
            raise refused(cause, suggestion(name, form.columns))
        if count > 1:
            raise refused(f"the basis is singular: it names {name} twice", "Name each only once.")
    if len(basis) != len(form.equations):
        raise refused(
            f"the basis needs one variable a row: {len(form.equations)}, not {len(basis)}",
            f"Choose from the columns {', '.join(form.columns)}.",
        )
    another = "Choose another basis, or leave basis out so that Phase I finds one."
    try:
        begun = _without_artificials(form, basis)
    except SingularError as error:
        before = ", ".join(basis[: error.position])
        why = f"depends linearly on {before}" if before else "is zero"
        cause = f"the basis is singular: the column of {basis[error.position]} {why}"
        raise refused(cause, another) from None
    values = begun.tableau.values().items()
    if negative := [f"{name} = {to_text(value)}" for name, value in values if value < 0]:
        raise refused(f"the basis is infeasible: it gives {', '.join(negative)}", another)
    return begun
