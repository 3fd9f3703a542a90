"""Sets linear forms under one another, so that each variable has its own column."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction

from tracer.document.blocks import Cell, Row, Slot, System
from tracer.document.text import Sign, Text, formula
from tracer.explain.formulas import symbol, term
from tracer.explain.words import Field, as_text
from tracer.model.numbers import ZERO


@dataclass(frozen=True)
class Line:
    """`words  before  terms  sign  after  tag`, such as `subject to  1 ≤  x + y  ≤  9  (3)`."""

    words: Text
    terms: Mapping[str, Fraction]
    sign: Sign | None = None
    after: Fraction | None = None
    before: Field = ()
    tag: Text = ()
    rule_after: bool = False


def cells(*fields: Field) -> tuple[Cell, ...]:
    return tuple(Cell(as_text(field)) for field in fields)


def system(
    order: Sequence[str], lines: Sequence[Line], closing: Sequence[tuple[Text, Text]] = ()
) -> System:
    """`closing` has further lines, each as its words and a text that spans the columns."""
    used = {name for line in lines for name in line.terms}
    columns = [name for name in order if name in used] or [""]
    between: tuple[Slot, ...] = ("operation", "term")
    slots: tuple[Slot, ...] = (
        *("words", "term", "relation", "term"),
        *between * (len(columns) - 1),
        *("relation", "term", "tag"),
    )
    rows = [Row(cells(*_fields(line, columns)), line.rule_after) for line in lines]
    rows += [Row(cells(words, (), (), text)) for words, text in closing]
    return _without_empty_slots(System(slots, tuple(rows)))


def _fields(line: Line, columns: Sequence[str]) -> list[Field]:
    terms: list[Field] = []
    started = False
    for name in columns:
        coefficient = line.terms.get(name, ZERO)
        if not coefficient:
            terms += [(), ()]
        elif started:
            terms += [
                formula("+" if coefficient > 0 else "−"),
                term(abs(coefficient), symbol(name)),
            ]
        else:
            terms += [(), term(coefficient, symbol(name))]
            started = True
    sign, after = line.sign, line.after
    if not started and sign in ("+", "−") and after is not None:
        terms[1], sign, after = after if sign == "+" else -after, None, None
    elif not started:
        terms[1 if sign is None else -1] = ZERO
    lead: list[Field] = [(), ()]
    if line.before != ():
        lead = [line.before, formula("≤" if isinstance(line.before, Fraction) else "=")]
    end: list[Field] = [formula(sign), after] if sign and after is not None else [(), ()]
    return [line.words, *lead, *terms[1:], *end, line.tag]


def _without_empty_slots(full: System) -> System:
    """The last slot stays, to take up what a spanning line has too much."""
    last = len(full.slots) - 1
    kept = [
        j
        for j in range(last + 1)
        if j == last or any(j < len(row.cells) and row.cells[j].text for row in full.rows)
    ]
    rows = (
        Row(tuple(row.cells[j] for j in kept if j < len(row.cells)), row.rule_after)
        for row in full.rows
    )
    return System(tuple(full.slots[j] for j in kept), tuple(rows))
