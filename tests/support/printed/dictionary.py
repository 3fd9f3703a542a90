"""What a basis gives, worked out afresh from printed equations. Every table is held against it."""

from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property

from tests.support.printed.maths import CONSTANT, substituted, times


@dataclass(frozen=True)
class Dictionary:
    """Each of the `equations` is a sum that is 0. `columns` are in the order that settles ties."""

    columns: tuple
    equations: tuple
    objective: dict
    basis: tuple

    @cached_property
    def _eliminated(self):
        waiting, solved = list(self.equations), {}
        for basic in self.basis:
            own = next((equation for equation in waiting if basic in equation), None)
            assert own, f"the basis {self.basis} is singular"
            waiting.remove(own)
            rest = {name: a for name, a in own.items() if name != basic}
            expression = {basic: times(Fraction(-1) / own[basic], rest)}
            waiting = [substituted(equation, expression) for equation in waiting]
            solved = {x: substituted(row, expression) for x, row in solved.items()} | expression
        return solved, waiting

    @property
    def is_consistent(self):
        """Whether the equations that the basis has no variable for follow from the others."""
        return not any(self._eliminated[1])

    @cached_property
    def rows(self):
        """Each basic variable in terms of the non-basic ones."""
        assert self.is_consistent, f"the basis {self.basis} leaves out an equation"
        return self._eliminated[0]

    @cached_property
    def objective_row(self):
        return substituted(self.objective, self.rows)

    @property
    def value(self):
        return self.objective_row.get(CONSTANT, 0)

    @cached_property
    def values(self):
        return {basic: row.get(CONSTANT, Fraction(0)) for basic, row in self.rows.items()}

    @property
    def non_basic(self):
        return [name for name in self.columns if name not in self.basis]

    def reduced_cost(self, variable):
        return self.objective_row.get(variable, 0)

    def entry(self, basic, variable):
        """As a full tableau has it."""
        return Fraction(1) if variable == basic else -self.rows[basic].get(variable, Fraction(0))

    def ratios(self, entering):
        """How far it can rise before each basic variable that falls is 0."""
        falling = (basic for basic in self.basis if self.entry(basic, entering) > 0)
        return {basic: self.values[basic] / self.entry(basic, entering) for basic in falling}

    def dual_ratios(self, leaving):
        raising = (name for name in self.columns if self.entry(leaving, name) < 0)
        return {name: abs(self.reduced_cost(name) / self.entry(leaving, name)) for name in raising}

    def squared_length(self, entering):
        return 1 + sum(self.entry(basic, entering) ** 2 for basic in self.basis)

    def with_basis(self, basis):
        return Dictionary(self.columns, self.equations, self.objective, tuple(basis))

    def pivoted(self, entering, leaving):
        return self.with_basis(entering if basic == leaving else basic for basic in self.basis)


def least(scores):
    """The names with the smallest score, in their order."""
    smallest = min(scores.values(), default=None)
    return [name for name, score in scores.items() if score == smallest]
