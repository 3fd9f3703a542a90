"""What a page asks of a form: how it shows a step, and what it calls the step's parts."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from tracer.document.blocks import Block, Grid
from tracer.document.text import Text
from tracer.explain.notation.alphabet import NAME_NO_POINT
from tracer.explain.notation.notation import Notation
from tracer.explain.page import Page
from tracer.explain.steps.reasons import Reasons
from tracer.explain.work import Work
from tracer.model.settings.style import Style
from tracer.model.solves.steps import Phase, Step
from tracer.model.solves.tableau import Tableau


class CompactStep(NamedTuple):
    """A step for a marker: its tables, and a sentence each on the inverse and on the prices."""

    blocks: Sequence[Block]
    inverse: Text = ()
    prices: Text = ()


class Form(ABC):
    """One way to set out the work: a layout of the tableau, the revised form or the matrix form."""

    style: Style
    noun: str  # what a step shows: the end of catalogue keys such as `numbered.tableau`
    repeated_noun: str  # what comes back in a cycle
    letters_in_use = NAME_NO_POINT
    matrix_letters = ""  # which name no row
    names_costs = False
    names_rows = False  # in a lexicographic comparison
    has_row_zero = False  # as a name for the objective row
    has_row_operations = False
    shows_basic_columns = False
    shows_columns_in_order = False  # in every grid, even an empty one
    shows_equation_signs = False  # B and its inverse do; a tableau is the same whatever they are
    shows_multipliers = False
    # From a tableau's entries to those that are printed, down a column and along a row.
    column_entry_sign = 1
    row_entry_sign = 1

    @abstractmethod
    def column_of(self, notation: Notation, entering: str) -> Text:
        """The numbers that the ratio test reads, to open a sentence."""

    @abstractmethod
    def column_name(self, notation: Notation, variable: str) -> Text:
        """Names a variable's column as the step has it, within a sentence."""

    @abstractmethod
    def in_column(self, notation: Notation, entering: str) -> Text:
        """Says where an entry of the ratio test stands."""

    @abstractmethod
    def rows_of(self, notation: Notation, basics: Iterable[str]) -> Text:
        """Names the rows of basic variables, to follow the words "the row of"."""

    @abstractmethod
    def objective_row(self, work: Work, notation: Notation, phase: Phase) -> Text:
        """Says where the reduced costs are to be found."""

    def objective_row_in_short(self, work: Work, notation: Notation, phase: Phase) -> Text:
        """The same for a slide."""
        return self.objective_row(work, notation, phase)

    @abstractmethod
    def layout_rule(self, notation: Notation) -> Text:
        """Says the same of any problem and phase, so that a set need say it only once."""

    def where_values_stand(self, notation: Notation) -> Text:
        """Says how the basic solution is read."""
        return ()

    @abstractmethod
    def how_to_read(self, work: Work, notation: Notation) -> Iterable[Text]:
        """What a handout says once, before its first step."""

    @abstractmethod
    def worked_step(
        self,
        work: Work,
        notation: Notation,
        page: Page,
        index: int,
        tableau: Tableau,
        reasons: Reasons,
    ) -> Iterator[Block]:
        """A step in full, with its reasons in their places."""

    @abstractmethod
    def compact_step(
        self, work: Work, notation: Notation, page: Page, index: int, tableau: Tableau
    ) -> CompactStep:
        """The numbers of a step that a marker compares with a student's."""

    @abstractmethod
    def blank_step(
        self,
        work: Work,
        notation: Notation,
        page: Page,
        step: Step,
        tableau: Tableau,
        given: Sequence[str],
    ) -> Iterator[Block]:
        """A step to fill in. With the row of any `given` variable, the basis is given too."""

    def after_a_pivot(
        self, work: Work, notation: Notation, page: Page, index: int, tableau: Tableau
    ) -> Grid | None:
        """A step's tableau with the row operations that made it, if the form has those."""
        return None

    def first_tableau(self, work: Work, notation: Notation, page: Page) -> Grid | None:
        """The start of a brief handout, if a table says enough by itself."""
        return None

    def scaling(self, work: Work, notation: Notation) -> Iterable[Text]:
        """How the equations become the rows of the first step."""
        return ()

    def pricing_out(
        self, work: Work, notation: Notation, page: Page, phase: Phase, first: Tableau
    ) -> Iterable[Block]:
        """How a phase's objective row comes from its costs, where a basic variable has one."""
        return ()

    def nothing_to_price_out(self, notation: Notation) -> Text:
        """What Phase II says instead, where none has."""
        return ()

    def what_to_keep(self, work: Work, notation: Notation) -> Iterable[Text]:
        """What a worksheet asks for in place of a tableau."""
        return ()

    def start_rules(self, work: Work, notation: Notation) -> Iterable[Text]:
        """What a worksheet says of how the first step is written."""
        return ()
