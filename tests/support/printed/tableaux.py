"""Holds a printed tableau, dictionary or condensed tableau against what its basis gives."""

import re

from tests.support.printed.dictionary import least
from tests.support.printed.maths import (
    CONSTANT,
    bare,
    formulas,
    linear,
    minus,
    number,
    plus,
    sides,
    spelt,
    times,
)

VALUE = "<value>"


class Table:
    """A grid's cells as text, by the role and heading of their column."""

    def __init__(self, grid):
        self.grid = grid
        self.headings = [bare(column.heading.text) for column in grid.columns]
        self.rows = [row for row in grid.rows if not row.outside]

    def cells(self, row, *roles):
        columns = zip(self.grid.columns, self.headings, row.cells, strict=True)
        return [(heading, cell) for column, heading, cell in columns if column.role in roles]

    def labels(self, row):
        return [bare(cell.text) for _, cell in self.cells(row, "label")]

    def numbers(self, row):
        """By heading, without the empty cells."""
        texts = [(heading, bare(cell.text)) for heading, cell in self.cells(row, "entry")]
        texts += [(VALUE, bare(cell.text)) for _, cell in self.cells(row, "key")]
        return {heading: number(text) for heading, text in texts if text}

    def note(self, row, heading):
        return spelt(dict(self.cells(row, "note"))[heading].text)

    def basic_of(self, row, variables):
        words = (word for label in self.labels(row) for word in label.split())
        return next((word for word in words if word in variables), None)

    def basis(self, variables):
        return [basic for row in self.rows if (basic := self.basic_of(row, variables))]

    def outside(self, label):
        """The row with this label above or below the frame, as its cells by column."""
        rows = (row for row in self.grid.rows if row.outside and label in self.labels(row))
        return next((row.cells for row in rows), None)


def check_tableau(table, truth, notation, left_out=()):
    """The page has said that the columns of `left_out` may be missing."""
    assert table.basis(truth.columns) == list(truth.basis)
    is_condensed = "-1" in table.headings
    if not table.grid.open and not is_condensed:
        assert set(truth.columns) <= {*table.headings, *left_out}
    for row in table.rows:
        basic = table.basic_of(row, truth.columns)
        if table.grid.open or is_condensed:
            _check_equation(table, row, truth, notation, left_out)
        elif basic:
            _check_basic_row(table, row, basic, truth, notation)
        elif "z_j" in table.labels(row):
            _check_cost_rows(table, row, truth)
        else:
            _check_objective_row(table, row, truth, notation)


def _check_equation(table, row, truth, notation, left_out):
    (label,) = (linear(text.replace("=", "")) for text in table.labels(row) if "=" in text)
    if table.grid.open:
        total = plus(*(linear(bare(cell.text)) for _, cell in table.cells(row, "key", "entry")))
    else:
        numbers = table.numbers(row)
        total = plus({CONSTANT: -numbers.pop(VALUE)}, numbers)
    ((name, sign),) = label.items()
    assert name in truth.basis or label == notation.posed
    expected = times(sign, truth.rows[name]) if name in truth.basis else truth.objective_row
    assert set(minus(total, expected)) <= set(left_out) - set(total)


def _check_basic_row(table, row, basic, truth, notation):
    numbers = table.numbers(row)
    assert numbers.pop(notation.letter, 0) == 0
    assert numbers.pop(VALUE) == truth.values[basic]
    assert numbers == {name: truth.entry(basic, name) for name in numbers}
    assert basic in numbers
    for heading, cell in table.cells(row, "label"):
        if heading == "C_B":
            assert number(bare(cell.text)) == truth.objective.get(basic, 0)
        elif len(label := sides(bare(cell.text))) == 2 and label[1]:
            assert number(label[1]) == truth.values[basic]


def _check_objective_row(table, row, truth, notation):
    numbers, value = table.numbers(row), notation.letter_value(truth)
    own, corner = numbers.pop(notation.letter, None), numbers.pop(VALUE, None)
    costs = notation.costs(truth)
    if notation.end:
        assert row is table.rows[0 if notation.end == "top" else -1]
        check_where_values_stand(table, notation.where)
    assert numbers == {name: costs[name] for name in numbers}
    if notation.corner:
        assert corner == notation.corner[notation.letter] * value
    if own is not None and corner is not None:
        # With a column for the objective, the row is an equation.
        true_row = minus(notation.posed, truth.objective_row)
        printed = plus(numbers, {notation.letter: own, CONSTANT: -corner})
        assert printed == times(own * true_row[notation.letter], true_row)
        assert own
    for label in map(sides, table.labels(row)):
        if len(label) == 2:
            assert (label[0], number(label[1])) == (notation.letter, value)


def check_where_values_stand(table, where):
    framed = [column for column in table.grid.columns if column.framed]
    (values,) = (column for column in framed if column.role == "key")
    if where.startswith("under"):
        assert where == f"under “{bare(values.heading.text)}”"
    else:
        assert values is framed[0 if "first" in where else -1]


def check_row_names(table, first_number):
    """Each row that an operation names has that name, or its number, beside it."""
    notes = " ".join(table.note(row, "row operation") for row in table.rows)
    for named in set(re.findall(r"\bR_(\d+)", notes)):
        labels = table.labels(table.rows[int(named) - first_number])
        assert {f"R_{named}", named, f"({named})"} & set(labels)


def _check_cost_rows(table, row, truth):
    prices = table.numbers(row)
    assert prices.pop(VALUE) == truth.value
    above = dict(zip(table.headings, table.grid.rows[0].cells, strict=True))
    for name in set(prices) & set(truth.columns):
        assert number(bare(above[name].text)) == truth.objective.get(name, 0)
        weighted = (truth.objective.get(b, 0) * truth.entry(b, name) for b in truth.basis)
        assert prices[name] == sum(weighted)


def marked_pivot(table, truth):
    """The entering and the leaving variable, by the entry that is marked."""
    for row in table.rows:
        for heading, cell in table.cells(row, "entry"):
            if cell.mark == "pivot":
                (entering,) = linear(bare(cell.text)) if table.grid.open else [heading]
                return entering, table.basic_of(row, truth.columns)
    return None


def check_ratios(table, truth, entering):
    ratios = truth.ratios(entering)
    tied = least(ratios)
    for row in table.rows:
        note, basic = table.note(row, "ratio"), table.basic_of(row, truth.columns)
        if basic not in ratios:
            assert note == ("no limit" if basic else "")
            continue
        assert {number(side) for side in sides(" ".join(formulas(note)))} == {ratios[basic]}
        verdict = "min" if len(tied) == 1 else "tie"
        assert note.rpartition("$")[2].strip() == (verdict if basic in tied else "")


def check_rows_below(table, truth, leaving):
    """The dual method's ratios, and what a rule of scores compares."""
    for label in ("ratio", "step", "improvement", "‖ d ‖ ²", "score"):
        for name, text in _by_variable(table, table.outside(label) or (), truth):
            cost, step = truth.reduced_cost(name), min(truth.ratios(name).values(), default=None)
            expected = {
                "step": step,
                "improvement": None if step is None else abs(cost) * step,
                "‖ d ‖ ²": truth.squared_length(name),
                "score": cost**2 / truth.squared_length(name),
                "ratio": truth.dual_ratios(leaving).get(name) if leaving else None,
            }
            assert (None if text == "∞" else number(text)) == expected[label]


def _by_variable(table, cells, truth):
    for j, cell in enumerate(cells):
        if cell.text and table.grid.columns[j].role == "entry":
            # A dictionary has no headings, but each term names its variable.
            terms = (word for row in table.rows for word in bare(row.cells[j].text).split())
            name = table.headings[j] or next(word for word in terms if word in truth.columns)
            yield name, bare(cell.text)


def operated(table, first_number):
    """Each row's numbers after the printed row operations. Rows count from `first_number`."""
    before = [table.numbers(row) for row in table.rows]
    for i, row in enumerate(table.rows):
        recipe = {i: 1}
        if operation := table.note(row, "row operation"):
            own, terms = sides(operation.strip("$"))
            assert int(own.partition("_")[2]) == i + first_number
            recipe = {int(r.partition("_")[2]) - first_number: a for r, a in linear(terms).items()}
        yield plus(*(times(factor, before[k]) for k, factor in recipe.items()))
