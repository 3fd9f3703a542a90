"""Room for an answer: a space on paper, and entries that a page for practice can check."""

from collections.abc import Iterable, Mapping, Sequence
from fractions import Fraction
from math import ceil
from typing import NamedTuple

from tracer.document.blocks import Grid, Paragraph
from tracer.document.text import Styled, Text, formula
from tracer.explain.notation.formulas import RELATION_SIGNS, symbol
from tracer.explain.notation.systems import table
from tracer.explain.notation.words import Field, Words, as_text, joined
from tracer.explain.page import Page
from tracer.model.exact.numbers import ZERO
from tracer.model.problem import Relation, Sense, Variable

_GAP = "\N{EM SPACE}" * 2


def with_spares(count: int, batch: int) -> int:
    """The count in whole batches, so that the room does not tell how much of it is needed."""
    return batch * ceil(count / batch)


def yes_or_no(say: Words, truth: bool) -> Text:
    """The word for a verdict."""
    return say("verdict.yes" if truth else "verdict.no")


def verdict_blanks(say: Words, page: Page, verdicts: Mapping[str, bool]) -> Paragraph:
    """A line of questions, each by its key in the catalogue, with a blank for yes or no."""
    choices = [yes_or_no(say, True), yes_or_no(say, False)]
    asked = (
        say(f"verdict.{key}", answer=page.choice(4, yes_or_no(say, truth), choices))
        for key, truth in verdicts.items()
    )
    return Paragraph(joined(asked, _GAP))


def verdicts_in_short(say: Words, verdicts: Mapping[str, bool]) -> Paragraph:
    """The same line, filled in."""
    answered = (
        say(f"verdict.{key}", answer=Styled("strong", yes_or_no(say, truth)))
        for key, truth in verdicts.items()
    )
    return Paragraph(joined(answered, _GAP))


def value_blanks(page: Page, values: Iterable[tuple[Field, Field]]) -> Paragraph:
    """A line of names, each with an equals sign and a blank."""
    pairs = (
        (*as_text(name), "\N{NO-BREAK SPACE}=\N{NO-BREAK SPACE}", page.blank(3.5, value))
        for name, value in values
    )
    return Paragraph(joined(pairs, f"{_GAP} "))


class BlankRow(NamedTuple):
    """One constraint of a programme that is to be filled in."""

    label: Field
    terms: Mapping[str, Fraction]
    relation: Relation
    limit: Fraction


def programme_blanks(
    say: Words,
    page: Page,
    headings: Mapping[str, Field],
    objective: tuple[Sense, Mapping[str, Fraction], Fraction],
    rows: Sequence[BlankRow],
) -> Grid:
    """A programme as a table, with a column for each of `headings`. The constant ends row 0."""
    sense, costs, constant = objective
    senses = [say("problem.minimize"), say("problem.maximize")]
    signs: list[Text] = [(formula(sign),) for sign in RELATION_SIGNS.values()]

    def numbers(terms: Mapping[str, Fraction]) -> list[Field]:
        return [page.blank(2.4, terms.get(name, ZERO)) for name in headings]

    lines: list[Sequence[Field]] = [
        [
            page.choice(5, say(f"problem.{sense}"), senses),
            *numbers(costs),
            formula("+"),
            page.blank(2.4, constant),
        ]
    ]
    for row in rows:
        relation = page.choice(2.4, (formula(RELATION_SIGNS[row.relation]),), signs)
        lines.append([row.label, *numbers(row.terms), relation, page.blank(2.4, row.limit)])
    titles = [*map(as_text, headings.values()), say("blanks.relation"), say("blanks.number")]
    return table(titles, lines, page.family("programme"))


def sign_blanks(say: Words, page: Page, variables: Sequence[Variable]) -> Paragraph:
    """For each variable, whether it is at least 0, at most 0, or neither."""
    signs: dict[Relation | None, Text] = {
        ">=": (formula("≥", ZERO),),
        "<=": (formula("≤", ZERO),),
        None: say("blanks.no_sign"),
    }
    asked = (
        (formula(symbol(each.name)), " ", page.choice(4, signs[each.sign], list(signs.values())))
        for each in variables
    )
    return Paragraph(joined(asked, f"{_GAP} "))
