"""Finds the form and the method that the options name. The rest of `explain` asks those."""

from collections.abc import Callable

from msgspec.structs import replace

from tracer.explain.figures.lettering import LetteredRegion
from tracer.explain.form import Form
from tracer.explain.methods.auxiliary import AuxiliaryMethod
from tracer.explain.methods.big_m import BigMMethod
from tracer.explain.methods.bounded import BoundedDualMethod
from tracer.explain.methods.dual import DualMethod
from tracer.explain.methods.primal import PrimalMethod
from tracer.explain.methods.two_phase import TwoPhaseMethod
from tracer.explain.notation.conventions import Conventions
from tracer.explain.page import Page
from tracer.explain.revised.matrix_form import MatrixForm
from tracer.explain.revised.revised_form import RevisedForm
from tracer.explain.tableau.arrangement import Arrangement
from tracer.explain.tableau.condensed import CondensedForm
from tracer.explain.tableau.dictionary import DictionaryForm
from tracer.explain.tableau.full import FullTableauForm
from tracer.explain.tableau.tableau_form import TableauForm
from tracer.explain.work import Work
from tracer.model.facts.simplex import BigMEnding
from tracer.model.settings.methods import Method
from tracer.model.settings.options import Options
from tracer.model.solves.standard_form import Equation
from tracer.model.solves.trace import Trace

_METHODS: dict[Method, PrimalMethod] = {
    "two-phase": TwoPhaseMethod(),
    "big-m": BigMMethod(),
    "auxiliary": AuxiliaryMethod(),
    "dual": DualMethod(),
}

_LAYOUTS: dict[str, Callable[[Options], TableauForm]] = {
    "full": FullTableauForm,
    "dictionary": DictionaryForm,
    "condensed": CondensedForm,
}

_FORMS: dict[str, Callable[[Options], Form]] = {
    "tableau": lambda options: _LAYOUTS[options.style.layout](options),
    "revised": RevisedForm,
    "matrix": MatrixForm,
}


def form_of(options: Options) -> Form:
    """The form that the options name or, for the tableau form, the style's layout."""
    return _FORMS[options.form](options)


def arrangement_of(options: Options) -> type[Arrangement]:
    """How the style's layout sets out a tableau."""
    return _LAYOUTS[options.style.layout](options).arrangement


def conventions_of(options: Options) -> Conventions:
    """What these options settle about the notation, whatever the problem."""
    form, method = form_of(options), _METHODS[options.method]
    phrases = {
        "cost": "indicator" if form.style.signs == "z-c" else "reduced_cost",
        "row0": "row_zero" if form.has_row_zero else "objective_row",
        "end": form.style.objective_row,
        "leftmost": "leftmost" if form.shows_columns_in_order else "earliest",
        "limiting": "positive" if form.column_entry_sign > 0 else "negative",
        "raising": "negative" if form.row_entry_sign > 0 else "positive",
        "degenerate": method.degenerate_phrase,
    }
    return Conventions(
        form.style,
        phrases,
        method.reserved_letters,
        form.matrix_letters,
        form.names_costs,
        options.relax,
    )


def work_of(
    trace: Trace, drawing: LetteredRegion | None = None, big_m_ending: BigMEnding | None = None
) -> Work:
    """A solve as its form and method show it."""
    form = form_of(trace.options)
    return Work(_with_rows_as_printed(trace, form), form, _method_of(trace), drawing, big_m_ending)


def page_for(work: Work, page: Page) -> Page:
    """The page, unless the work prints rows with other signs than the earlier parts did."""
    equations = work.standard_form.equations
    if any(equation.rhs < 0 for equation in equations):
        return page.without_earlier_standard_form()
    return page


def _method_of(trace: Trace) -> PrimalMethod:
    """The method that was named or, where a feasible basis was at hand, the plain primal one."""
    if trace.bounding_row:
        return BoundedDualMethod()
    if trace.options.traits.artificials != "none" and not trace.artificial_names:
        return PrimalMethod()
    return _METHODS[trace.options.method]


def _with_rows_as_printed(trace: Trace, form: Form) -> Trace:
    """A method that starts from negative values has no need to multiply a row by -1.

    The engine does so anyway. That changes no tableau, so the page can undo it; but not in a form
    that prints B and its inverse.
    """
    if not trace.options.traits.starts_from_negative_values or form.shows_equation_signs:
        return trace
    equations = tuple(map(_as_written, trace.standard_form.equations))
    return replace(trace, standard_form=replace(trace.standard_form, equations=equations))


def _as_written(equation: Equation) -> Equation:
    """The equation before the engine multiplied it by -1."""
    if not equation.negated:
        return equation
    terms = {name: -coefficient for name, coefficient in equation.coefficients.items()}
    return replace(equation, coefficients=terms, rhs=-equation.rhs, negated=False)
