"""Reads the pages of solves that go on from another, with the readers of the first solve."""

from dataclasses import fields, is_dataclass, replace
from fractions import Fraction

from tests.support.pages import document
from tests.support.printed.maths import CONSTANT, formulas, linear, minus, number, sides, spelt
from tests.support.printed.step import Step
from tests.support.printed.steps import check_step
from tests.support.printed.work import Work
from tracer.document.blocks import Group, Heading, Paragraph, leaves
from tracer.document.text import Formula, Symbol
from tracer.readers.spec.settings.style import PRESETS


def in_its_style(spec, seed):
    """Each preset has its turn. The method stays the spec's."""
    return spec | {
        "style": list(PRESETS)[seed % len(PRESETS)],
        "method": spec.get("method", "two-phase"),
    }


def first_solve(spec):
    """The handout of the problem as it is, without parts or integers, once it has been read."""
    return Work(document(spec, figures=False, relax=True))


def text_of(blocks):
    return " ".join(spelt(block.text) for block in leaves(blocks) if isinstance(block, Paragraph))


def title_of(block):
    first = block.blocks[0] if isinstance(block, Group) else block
    return spelt(first.text) if isinstance(first, Heading) else ""


def is_a_step(block):
    return isinstance(block, Group) and title_of(block).startswith(("Iteration", "Final"))


def as_a_zero_sum(equation):
    left, right = sides(equation)
    return minus(linear(left), linear(right))


def follow(work, truth, steps):
    """Checks each step, from this dictionary on. Returns the last step."""
    page = replace(
        work.page,
        left_out=[],
        artificials=[],
        stated_order=list(truth.columns),
        where_values_stand=None,
    )
    for group in steps:
        step = Step(page, truth, work.notation)
        where, value = formulas(spelt(group.blocks[0].aside))
        step.check_state(where, sides(value)[0], number(sides(value)[1]))
        check_step(step, group.blocks, {})
        if step.entering and step.leaving:
            truth = truth.pivoted(step.entering, step.leaving)
    return step


def with_t(piece, t):
    """Any block or text, with this number in place of the parameter."""
    if isinstance(piece, Formula):
        atoms = (("(", Fraction(t), ")") if a == Symbol("t") else (a,) for a in piece.atoms)
        return Formula(tuple(atom for some in atoms for atom in some))
    if isinstance(piece, tuple):
        return tuple(with_t(each, t) for each in piece)
    if is_dataclass(piece):
        return replace(piece, **{f.name: with_t(getattr(piece, f.name), t) for f in fields(piece)})
    return piece


def without_constant(terms):
    return {name: a for name, a in terms.items() if name != CONSTANT}
