"""The printed answer to one part, beside the problem that it was asked of."""

from functools import cache, cached_property

import pytest

from tests.support import highs, questions
from tests.support.pages import document
from tests.support.printed.maths import bare, linear, number, spelt
from tests.support.printed.programmes import programmes_in
from tracer.document.blocks import Display, Grid, Paragraph, leaves


class Answer:
    """Sums have the printed names, such as x_1. `problem` is what the spec was written from."""

    def __init__(self, asked, ask, mode):
        self.asked, self.problem, self.mode = asked, asked.problem, mode
        (self.part,) = (part for part in asked.parts if part["ask"] == ask)
        self.names = [name.replace("x", "x_") for name in self.problem.names]
        self.blocks = list(leaves(document(asked.spec(ask), mode, figures=False).blocks))
        self.status, self.optimum = highs.outcome(self.problem)
        self.sign = 1 if self.problem.sense == "minimize" else -1

    @cached_property
    def text(self):
        return " ".join(spelt(block.text) for block in self.blocks if isinstance(block, Paragraph))

    @cached_property
    def programmes(self):
        """The first is the problem as it is stated."""
        return programmes_in(self.blocks)

    @cached_property
    def tables(self):
        """Each as its headings, and then its rows."""
        return [
            [
                [bare(column.heading.text) for column in grid.columns],
                *([bare(cell.text) for cell in row.cells] for row in grid.rows),
            ]
            for grid in self.blocks
            if isinstance(grid, Grid)
        ]

    @cached_property
    def arrays(self):
        displays = (block for block in self.blocks if isinstance(block, Display))
        return {
            bare(array.label).strip("= "): [[bare(cell) for cell in row] for row in array.rows]
            for display in displays
            for array in display.arrays
        }

    def numbers(self, label):
        """The entries of an array, row after row."""
        return [number(entry) for row in self.arrays.get(label, []) for entry in row]

    def coefficients(self, source):
        terms = linear(source)
        return [terms.get(name, 0) for name in self.names]

    def is_optimal(self, point):
        if self.optimum is None or not questions.is_feasible(self.problem, point):
            return False
        return float(questions.value(self.problem, point)) == pytest.approx(self.optimum)


@cache
def answers(ask, mode):
    return [Answer(asked, ask, mode) for asked in questions.seeded() if asked.has(ask)]


def check_answers(ask, patterns, *checks, modes=("handout", "key")):
    """Every sentence that has a pattern is true, and every pattern is met with."""
    for answer in (answer for mode in modes for answer in answers(ask, mode)):
        try:
            patterns.search(answer.text, answer)
            for check in checks:
                check(answer)
        except Exception as error:
            error.add_note(f"The {answer.mode} of {answer.asked.spec(ask)}")
            raise
    assert patterns.never_found() == []
