"""What stands beside and below a tableau: ratios, row operations and a rule's scores."""

from collections.abc import Iterator, Mapping, Sequence
from fractions import Fraction

from tracer.document.blocks import Cell, Row
from tracer.document.text import Formula, Styled, Symbol, Text, formula
from tracer.explain.arrangement import row_name
from tracer.explain.formulas import added, number
from tracer.explain.narrator import Narrator, Stage
from tracer.explain.words import Field, as_text, joined
from tracer.model.exact.big_m import Cost, WithM
from tracer.model.exact.numbers import ONE
from tracer.model.solves.steps import Selection, Step
from tracer.model.solves.tableau import Tableau


def ratios(n: Narrator, step: Step, tableau: Tableau, worked: bool) -> Iterator[Text]:
    assert step.entering is not None
    choice, entries = step.leaving_choice, tableau.column(step.entering)
    yield ()  # row 0
    for basic, value in tableau.values().items():
        if choice is None or basic not in choice.ratios:
            yield (Styled("muted", n.say("tableau.no_limit")),)
            continue
        ratio, quotient = choice.ratios[basic], formula(value, "/", entries[basic])
        working, result = formula(quotient, "=") if worked else formula(), formula(ratio)
        if (
            worked
            and n.spelling.keeps(ratio)
            and ratio.denominator > 1
            and ratio.denominator == entries[basic]
        ):
            working, result = formula(), quotient  # 8/3 is already in lowest terms
        if basic not in choice.tied:
            yield (formula(working, result),)
            continue
        word = n.say("tableau.minimum" if len(choice.tied) == 1 else "tableau.tie")
        shown = [Styled("strong", (result,)), Styled("accent", word)]
        yield joined([working if working.atoms else (), *shown])


def operations(n: Narrator, step: Step, tableau: Tableau) -> Iterator[Text]:
    """For each row, from row 0. Rows for z_j and c_j - z_j are worked out afresh instead."""
    assert step.row_operations is not None
    assert step.leaving is not None
    at = tableau.row_of(step.leaving)
    for i, factor in enumerate(step.row_operations):
        if factor == (i == at) or (i == 0 and n.style.cost_rows):
            yield ()  # times 1, or plus 0 times
            continue
        name = row_name(n, tableau, i)
        own: list[tuple[Cost, Symbol]] = [] if i == at else [(ONE, name)]
        printed = factor if i else n.goals[step.phase].row_sign * factor
        yield (formula(name, "←", added([*own, (printed, n.row(at))])),)


def rows_below(n: Narrator, step: Step, columns: Sequence[str | None]) -> Iterator[Row]:
    """The dual method's ratios, or what a rule compared. None is a column that has no variable."""

    def row(label: Field, entries: Mapping[str, Field], best: Sequence[str], stage: Stage) -> Row:
        texts: list[Text] = [(Styled("muted", as_text(label)),)]
        for name in columns:
            entry = as_text(entries.get(name or "", ()))
            texts.append((Styled("strong", entry),) if entry and name in best else entry)
        return Row(tuple(Cell(n.revealed(stage, text)) for text in texts), outside=True)

    if test := step.dual_entering:
        yield row(n.say("tableau.ratio"), test.ratios, test.tied, Stage.RATIOS)
    if (choice := step.entering_choice) and choice.measures and len(choice.candidates) > 1:
        for label, entries, is_score in _compared(n, choice):
            yield row(label, entries, choice.tied if is_score else (), Stage.ENTERING)


def _compared(n: Narrator, choice: Selection) -> Iterator[tuple[Field, dict[str, Field], bool]]:
    measures, scores = choice.measures or {}, choice.scores or {}
    lengths: dict[str, Field] = {x: formula("∞") if m is None else m for x, m in measures.items()}
    if choice.by == "greatest-improvement":
        falls: dict[str, Field] = {x: formula("∞") if s is None else -s for x, s in scores.items()}
        yield from ((n.say("scores.step"), lengths, False), (n.say("scores.fall"), falls, True))
        return
    length = formula("‖", n.d, "‖", "²")
    squares: dict[str, Field] = {
        name: _square(cost, measures[name], scores[name])
        for name, cost in choice.candidates.items()
    }
    yield from (
        (length, lengths, False),
        (n.say("scores.score"), squares, True),
    )


def _square(cost: Cost, length: Fraction | None, score: Cost | None) -> Formula:
    assert length is not None
    assert score is not None
    if isinstance(cost, WithM):
        return formula("(", number(-cost), ")", "²", "/", length)
    return number(-score)
