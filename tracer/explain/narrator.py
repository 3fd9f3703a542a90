"""What every part of an explanation shares: the trace, the words, and our own letters."""

from collections.abc import Iterable, Mapping
from enum import IntEnum
from fractions import Fraction
from itertools import accumulate

from tracer.document.text import Formula, Revealed, Symbol, Text, formula
from tracer.explain.formulas import elided, point, symbol
from tracer.explain.words import Words, joined
from tracer.model.steps import Step
from tracer.model.tableau import Tableau
from tracer.model.trace import Trace

LONGEST_VECTOR = 12


class Stage(IntEnum):
    """The order in which a slide reveals a step, after its bare tableau."""

    ENTERING = 2
    RATIOS = 3
    PIVOT = 4


class Narrator:
    """`number` is the problem's place in a set. If `staged`, each step is revealed in stages."""

    def __init__(self, trace: Trace, number: int | None = None, staged: bool = False) -> None:
        self.number, self.staged = number, staged
        self.trace, self.problem, self.form = trace, trace.problem, trace.standard_form
        self.say = Words()
        self.artificials = tuple(filter(None, trace.artificials))
        names = (*self.problem.names, *self.form.columns, *self.artificials)
        self._taken = {symbol(name).base for name in names}
        self.z = Symbol(self._unused("z", "Z", "f", "ζ"))
        self.w = Symbol(self._unused("w", "W", "g", "ξ"))
        self.t = Symbol(self._unused("t", "θ", "λ"))
        self._row_letter = self._unused("R", "L", "r")
        self._equation_letter = self._unused("E", "Q", "G")
        self.never_switches = not any(s.cycle and s.cycle.then == "bland" for s in trace.steps)
        # The number of the iteration that starts from each step's tableau.
        self.iterations = list(accumulate((step.is_pivot for step in trace.steps), initial=1))
        # The number of each step's tableau. A cycle or a dropped row leaves no new one to write.
        changes = (step.kind not in ("cycle", "drop-row") for step in trace.steps[:-1])
        self.tableau_numbers = list(accumulate(changes, initial=1))

    @property
    def already_standard(self) -> bool:
        equations = self.form.equations
        return (
            self.problem.sense == "minimize"
            and self.form.columns == self.problem.names
            and not any(equation.negated for equation in equations)
        )

    def family(self, kind: str) -> str:
        """Grids share their widths only within one problem."""
        return f"{kind} {self.number}"

    def revealed(self, stage: Stage, text: Text) -> Text:
        return (Revealed(stage.value, text),) if self.staged and text else text

    def row(self, index: int) -> Symbol:
        return Symbol(self._row_letter, str(index))

    def equation(self, index: int) -> Symbol:
        return Symbol(self._equation_letter, str(index + 1))

    def variables(self, names: Iterable[str]) -> Text:
        return self._listing(list(map(symbol, names)))

    def equations(self, indices: Iterable[int]) -> Text:
        return self._listing(list(map(self.equation, indices)))

    def objective(self, step: Step) -> Symbol:
        return self.w if step.phase == 1 else self.z

    def value(self, step: Step) -> Fraction:
        """The step's objective in the user's own sense."""
        return step.cost if step.phase == 1 else self.problem.sign * step.cost

    def point(self, values: Mapping[str, Fraction]) -> Text:
        if len(values) <= LONGEST_VECTOR:
            return (point(values),)
        non_zero = self.equalities({name: value for name, value in values.items() if value})
        if all(values.values()):
            return non_zero
        return self.say("point.sparse", values=non_zero) if non_zero else self.say("point.zero")

    def equalities(self, values: Mapping[str, Fraction]) -> Text:
        each: list[Formula] = [formula(symbol(name), "=", value) for name, value in values.items()]
        return joined(each, ", ")

    def state(self, step: Step, tableau: Tableau) -> Text:
        """The current solution and its cost."""
        where = self.point(self.form.point(tableau.values()))
        return joined([where, formula(self.objective(step), "=", self.value(step))], ", ")

    def _listing(self, symbols: list[Symbol]) -> Text:
        short = elided(symbols)
        return (short,) if "…" in short.atoms else self.say.listing(symbols)

    def _unused(self, *letters: str) -> str:
        """The first of the letters, or else a doubled one, that no variable goes by."""
        letter = next((letter for letter in letters if letter not in self._taken), letters[0])
        while letter in self._taken:
            letter += letters[0]
        return letter
