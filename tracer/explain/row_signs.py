"""Whether the page multiplies a row with a negative right-hand side by −1."""

from msgspec.structs import replace

from tracer.model.solves.standard_form import Equation
from tracer.model.solves.trace import Trace


def with_rows_as_printed(trace: Trace) -> Trace:
    """The dual and auxiliary methods start from negative values, so their rows stay as written.

    A tableau is the same whatever the signs of the equations. B and its inverse are not, so the
    other forms keep the engine's signs.
    """
    options, form = trace.options, trace.standard_form
    if options.form != "tableau" or options.method not in ("dual", "auxiliary"):
        return trace
    equations = tuple(map(_as_written, form.equations))
    return replace(trace, standard_form=replace(form, equations=equations))


def _as_written(equation: Equation) -> Equation:
    if not equation.negated:
        return equation
    terms = {name: -coefficient for name, coefficient in equation.coefficients.items()}
    return replace(equation, coefficients=terms, rhs=-equation.rhs, negated=False)
