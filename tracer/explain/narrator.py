"""What every part of an explanation shares: the trace, the words, and our own letters."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from enum import IntEnum
from fractions import Fraction
from functools import cached_property
from itertools import accumulate, takewhile

from tracer.document.blocks import Block
from tracer.document.text import Blank, Formula, Revealed, Symbol, Text, formula
from tracer.explain.figures.path import Path, lettered_path
from tracer.explain.formulas import RELATION_SIGNS, elided, number, point, symbol
from tracer.explain.letters import COST, B, stand_ins
from tracer.explain.notation import goals, phrases
from tracer.explain.rounding import Rounding
from tracer.explain.row_signs import with_rows_as_printed
from tracer.explain.spelling import Spelling
from tracer.explain.words import Field, Words, as_text, joined
from tracer.model.options import Options
from tracer.model.outputs import Mode
from tracer.model.problem import Relation
from tracer.model.solves.steps import Step
from tracer.model.solves.tableau import Tableau
from tracer.model.solves.trace import Trace
from tracer.model.style import Style

LONGEST_VECTOR = 12


class Stage(IntEnum):
    """The order in which a slide reveals a step, after its bare tableau."""

    ENTERING = 2
    RATIOS = 3
    PIVOT = 4


class Narrator:
    """In a set, `earlier` are those of the problems before this one. With `figures`, points are
    named by the letters of the drawing, if there is one.
    """

    def __init__(
        self,
        trace: Trace,
        earlier: "Sequence[Narrator] | None" = None,
        mode: Mode = "handout",
        figures: bool = False,
    ) -> None:
        self.earlier, self.staged = earlier or (), mode == "slides"
        self.number = None if earlier is None else len(earlier) + 1
        self.figures = figures and mode != "worksheet"
        self.trace = trace = with_rows_as_printed(trace)
        self.problem, self.form = trace.problem, trace.standard_form
        options = trace.options
        self.is_tableau = options.form == "tableau"
        # The other forms have one notation, and take only the names and marks of a style.
        self.style = style = options.style if self.is_tableau else _plain(options.style)
        self.noun = (
            {"dictionary": "dictionary"}.get(style.layout, "tableau")
            if self.is_tableau
            else "basis"
        )
        # A worksheet cannot know when a column is spent, and its key must match it.
        self.drops_spent = style.spent_artificials == "dropped" and mode in ("handout", "slides")
        self.artificials = tuple(dict.fromkeys(filter(None, trace.artificials)))
        self.has_phases = trace.steps[0].phase == 1
        names = (*self.problem.names, *self.form.columns, *self.artificials)
        self._taken = {symbol(name).base for name in names}
        self._taken |= {"M"} if options.method == "big-m" else set()
        self.z = Symbol(self._unused(style.objective_letter, "Z", "f", "ζ"))
        self._taken.add(self.z.base)
        w = Symbol(self._unused(style.phase_one_letter, "W", "g", "ξ"))
        self._taken.add(w.base)
        self.goals = goals(style, self.problem.sign < 0, self.z, w)
        self.say = Words(options.language, phrases(style, options), style.terms)
        # Sentences about signs belong to a phase, since the phases may differ in them.
        self.at = {
            p: Words(options.language, phrases(style, options, g), style.terms)
            for p, g in self.goals.items()
        }
        # The vector of basic variables, unless one variable is printed so.
        self.x_b = Symbol("x", "BV" if "x_B" in names else B)
        self.t = Symbol(self._unused("t", "θ", "λ"))
        self.theta = Symbol(self._unused("θ", "τ"))
        self.delta = Symbol(self._unused("δ", "Δ"))
        self.b = Symbol(self._unused("b", "β"))
        self.p = Symbol(self._unused("p", "π"))
        self.u = Symbol(self._unused("u", "a", "η"))
        self.d = Symbol(self._unused("d", "h", "ν"))
        self.dual_letter = self._unused("y", "v", "λ", "μ")
        self._row_letter = self._unused(*_row_letters(self.say.row_letter, options))
        self._equation_letter = self._unused("E", "H", "J")
        ours = (self.t, self.theta, self.delta, self.p, self.u, self.d, self.equation(0))
        in_use = {*self._taken, *(each.base for each in ours), self._row_letter, self.dual_letter}
        self._stand_ins = stand_ins([*map(symbol, names)], in_use)
        barred = {*map(symbol, self.artificials)} if style.barred_artificials else set()
        self.spelling = Spelling(options, barred, self._stand_ins)
        self.rounding = None
        if options.places is not None:
            self.rounding = Rounding(options.places, exact_work=mode in ("worksheet", "key"))
        # The number of the iteration that starts from each step's tableau.
        self.iterations = list(accumulate((step.is_pivot for step in trace.steps), initial=1))
        # The number of each step's tableau. A cycle or a dropped row leaves no new one to write.
        changes = (step.kind not in ("cycle", "drop-row", "undecided") for step in trace.steps[:-1])
        self.tableau_numbers = list(accumulate(changes, initial=1))

    @cached_property
    def path(self) -> Path | None:
        if not self.figures or self.trace.options.figure != "auto":
            return None
        ours = "IMOR" if self.is_tableau else "ABILMNOQRU"
        return lettered_path(self.trace, {*self._taken, *ours, *self._stand_ins.values()})

    def exchanged(self, until: Step) -> list[str]:
        """The non-basic variables of a step, if each that leaves takes the free place."""
        first = self.trace.steps[0]
        order = [name for name in first.columns if name not in first.basis]
        for step in takewhile(lambda step: step is not until, self.trace.steps):
            if step.entering and step.leaving:
                order[order.index(step.entering)] = step.leaving
        return [name for name in order if name in until.columns]

    @cached_property
    def spent(self) -> dict[tuple[int, tuple[str, ...]], set[str]]:
        """By phase and basis, the artificials that have left and that no later step looks at."""
        gone, found = set(self.artificials), dict[tuple[int, tuple[str, ...]], set[str]]()
        for step in reversed(self.trace.steps):
            choice, test = step.entering_choice, step.leaving_choice
            gone = gone.difference(step.basis, choice.candidates if choice else ())
            if test and test.comparison:
                gone = gone.difference(test.comparison.columns)
            found[step.phase, step.basis] = gone
        return found

    @cached_property
    def first_degenerate(self) -> Step | None:
        return next((s for s in self.trace.steps if s.kind == "pivot" and s.degenerate), None)

    @cached_property
    def first_chosen(self) -> Step | None:
        """The first step at which the lecturer picked one of several variables to enter."""
        picks = ((s, s.entering_choice) for s in self.trace.steps if s.kind != "drive-out")
        return next(
            (s for s, c in picks if c and c.by == "lecturer" and len(c.candidates) > 1), None
        )

    def follows_blands_rule(self, index: int) -> bool:
        """Whether both halves of the rule, for entering and for ties, hold at this step."""
        options, before = self.trace.options, self.trace.steps[:index]
        if (options.rule, options.ties) == ("bland", "smallest-index"):
            return True
        return any(step.cycle and step.cycle.then == "bland" for step in before)

    @property
    def coefficient(self) -> Symbol:
        """The letter of the objective's coefficients: not c, where the work gave that to -z's."""
        names_costs = not self.is_tableau or self.style.cost_rows or self.style.signs == "z-c"
        if names_costs and self.goals[2].letter_sign < 0:
            return Symbol(self._unused("γ", "κ"))
        return COST

    @property
    def already_standard(self) -> bool:
        equations = self.form.equations
        return (
            self.goals[2].letter_sign > 0
            and self.form.columns == self.problem.names
            and not any(equation.negated for equation in equations)
        )

    def finished(self, blocks: Iterable[Block]) -> tuple[Block, ...]:
        """The blocks with their numbers and letters as the options have them printed."""
        if self.rounding:
            blocks = map(self.rounding.of, blocks)
        return self.spelling.of(tuple(blocks))

    def family(self, kind: str) -> str:
        """Grids share their widths only within one problem."""
        return f"{kind} {self.number}"

    def revealed(self, stage: Stage, text: Text) -> Text:
        return (Revealed(stage.value, text),) if self.staged and text else text

    def stage(self, stage: Stage) -> int:
        return stage.value if self.staged else 1

    def stop(self, index: int) -> int:
        """Where a step is in the figure, or 0."""
        return self.path.stops[index] if self.path else 0

    def blank(self, width: float, answer: Field | None) -> Blank:
        is_told = self.trace.options.practice
        return Blank(width, as_text(answer) if is_told and answer is not None else None)

    def indexed(self, letter: Symbol, variable: str) -> Symbol:
        """Such as c_2 for the cost of x2, or c_desks."""
        name = symbol(variable)
        is_numbered = isinstance(name.index, str) and name.index.isdigit()
        is_x_j = is_numbered and name == Symbol("x", name.index)
        return replace(letter, index=name.index if is_x_j else name)

    def constraint(self, index: int, side: Relation | None) -> Text:
        key = "constraint.name"
        if side and len(self.problem.constraints[index].sides) == 2:
            key = "constraint.upper" if side == "<=" else "constraint.lower"
        return self.say(key, number=index + 1)

    def bound(self, variable: str, side: Relation, limit: Fraction) -> Text:
        is_sign = side == ">=" and limit == 0
        bound = formula(symbol(variable), RELATION_SIGNS[side], limit)
        return self.say("sum.sign" if is_sign else "sum.bound", bound=bound)

    def row(self, index: int) -> Symbol:
        return Symbol(self._row_letter, str(index))

    def equation(self, index: int) -> Symbol:
        return Symbol(self._equation_letter, str(index + 1))

    def variables(self, names: Iterable[str]) -> Text:
        return self._listing(self._as_printed(names))

    def in_order(self, names: Iterable[str]) -> Formula:
        """Between commas, with no "and"."""
        return elided(self._as_printed(names))

    def equations(self, indices: Iterable[int]) -> Text:
        return self._listing(list(map(self.equation, indices)))

    def objective(self, step: Step) -> Symbol:
        return self.goals[step.phase].letter

    def value(self, step: Step) -> Formula:
        """The step's objective in the user's own sense."""
        goal = self.goals[step.phase]
        return number(goal.direction * goal.letter_sign * step.cost)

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
        values = self.form.point(tableau.values())
        where = self.point(values)
        if self.path:
            where = self.say(
                "point.lettered", letter=self.path.letters[tuple(values.values())], point=where
            )
        return joined([where, formula(self.objective(step), "=", self.value(step))], ", ")

    def _as_printed(self, names: Iterable[str]) -> list[Symbol]:
        """With their bars already, so that x3, …, x7 does not hide where those begin."""
        return [self.spelling.symbol(symbol(name)) for name in names]

    def _listing(self, symbols: list[Symbol]) -> Text:
        short = elided(symbols)
        return (short,) if "…" in short.atoms else self.say.listing(symbols)

    def _unused(self, *letters: str) -> str:
        """The first of the letters, or else a doubled one, that no variable goes by."""
        letter = next((letter for letter in letters if letter not in self._taken), letters[0])
        while letter in self._taken:
            letter += letters[0]
        return letter


def _row_letters(usual: str, options: Options) -> list[str]:
    """In the order in which we would like them. L may be the name of a factor."""
    letters = (usual, "L", "R", "r", "F")
    return [letter for letter in letters if letter != "L" or options.inverse != "lu"]


def _plain(style: Style) -> Style:
    kept = (
        "barred_artificials",
        "pivot_mark",
        "objective_letter",
        "phase_one_letter",
        "shadow_prices",
        "terms",
    )
    return Style(style.name, **{key: getattr(style, key) for key in kept})
