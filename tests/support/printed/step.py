"""One step of a handout or key: its sentences, and the basis that they speak of."""

import re
from dataclasses import dataclass, field

from tests.support.printed.dictionary import Dictionary
from tests.support.printed.maths import has_sign, point, substituted, value_at
from tests.support.printed.notation import Notation


@dataclass
class Page:
    """What a reader has been told before any step. `bases` are those of the numbered steps."""

    substitutions: dict = field(default_factory=dict)
    artificials: list = field(default_factory=list)
    left_out: list = field(default_factory=list)
    stated_order: list | None = None
    bases: dict = field(default_factory=dict)
    is_dictionary: bool = False
    has_tableau: bool = True
    where_values_stand: str | None = None
    ratio_tests_explained: int = 0


@dataclass
class Step:
    """`headings` are those over its grid. The sentences fill in the fields after that."""

    page: Page
    truth: Dictionary
    notation: Notation
    headings: list = field(default_factory=list)
    entering: str | None = None
    leaving: str | None = None
    dropped: list = field(default_factory=list)
    dropped_equations: list = field(default_factory=list)
    only_m: bool = False
    is_called_degenerate: bool = False
    multipliers: dict = field(default_factory=dict)
    solved_for: list = field(default_factory=list)
    outcome: str | None = None

    @property
    def costs(self):
        return self.notation.costs(self.truth)

    @property
    def objective(self):
        return self.notation.letter_value(self.truth)

    def with_sign(self, word):
        """The printed costs of that sign, of those that count."""
        costs = {x: cost for x, cost in self.costs.items() if abs(cost) > 10**20 or not self.only_m}
        return {name: cost for name, cost in costs.items() if has_sign(word, cost)}

    def entry(self, basic, variable):
        """As it is printed."""
        entry = self.truth.entry(basic, variable)
        return -entry if self.page.is_dictionary else entry

    def first(self, word, variables):
        """By a word of order, such as leftmost. The page must have shown that order."""
        if len(variables) == 1:
            return next(iter(variables))
        if word == "leftmost":
            return min(variables, key=(self.headings or self.truth.columns).index)
        if self.page.stated_order:
            return min(variables, key=self.page.stated_order.index)
        assert word == "smallest index", "no order was stated"
        subscripts = {int(re.search(r"_(\d+)", name)[1]): name for name in variables}
        assert len(subscripts) == len(variables), "two variables have the same index"
        return subscripts[min(subscripts)]

    def variable_of(self, symbol):
        """The variable whose column or cost is `A_2` or `c_s_1`."""
        index = symbol.partition("_")[2]
        if not index.isdigit():
            return index
        return next(x for x in self.truth.columns if x in (f"x_{index}", f"x̄_{index}"))

    def user_value(self, variable):
        return value_at(substituted({variable: 1}, self.page.substitutions), self.truth.values)

    def check_state(self, where, letter, value):
        stated = point(where)
        assert stated == {name: self.user_value(name) for name in stated}
        assert (letter, value) == (self.notation.letter, self.objective)
