"""The dictionary: each basic variable, and the objective, in terms of the non-basic ones."""

from collections.abc import Iterator
from fractions import Fraction

from tracer.document.text import Text, formula
from tracer.explain.notation.formulas import symbol, term
from tracer.explain.tableau.arrangement import BASIS, VALUES, Arrangement, equality
from tracer.explain.tableau.tableau_form import TableauForm
from tracer.explain.work import Work
from tracer.model.exact.big_m import WithM


class Dictionary(Arrangement):
    """Equations whose terms line up, with no frame and no headings."""

    has_frame = False
    blank_width = 3.8

    def variables_shown(self) -> list[str]:
        return [name for name in self.unspent() if name not in self.tableau.basis]

    def columns(self) -> Iterator[str]:
        yield from (BASIS, VALUES, *self.variables)

    def heading(self, name: str) -> Text:
        return ()

    def label(self, i: int) -> Text:
        return equality(self.row_subject(i), ())

    def entry(self, i: int, name: str) -> Text:
        """Row 0 of a tableau has minus the objective's value, and the others their terms moved."""
        entry = self.entries[i][name]
        if name == VALUES:
            return self.text(entry if i else -entry)
        if not entry:
            return ()
        coefficient = -entry if i else entry
        if isinstance(coefficient, WithM) and self.work.parameter:
            return (
                formula("+"),
                " ",
                formula("("),
                *self.text(coefficient),
                formula(")", symbol(name)),
            )
        sign = formula("+" if coefficient > 0 else "−")
        return sign, " ", term(abs(coefficient), symbol(name))


class DictionaryForm(TableauForm):
    """Shows dictionaries, whose coefficients are minus a tableau's entries."""

    arrangement = Dictionary
    noun = "dictionary"
    repeated_noun = "dictionary"
    column_entry_sign = -1
    row_entry_sign = -1

    def row_divisors(self, work: Work) -> dict[str, Fraction]:
        """None, since to solve for a basic variable is to divide by its coefficient."""
        return {}
