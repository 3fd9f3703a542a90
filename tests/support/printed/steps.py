"""Checks all that one step prints: its sentences first, since they name the pivot."""

from tests.support.printed import matrices, tableaux
from tests.support.printed.maths import plus, spelt
from tests.support.printed.reasons import reasons
from tests.support.printed.tableaux import VALUE, Table
from tracer.document.blocks import Display, Grid, Paragraph, System


def check_step(step, blocks, kept):
    """`kept` are the matrices that earlier steps printed."""
    tables = [Table(block) for block in blocks if isinstance(block, Grid)]
    text = " ".join(spelt(block.text) for block in blocks if isinstance(block, Paragraph))
    step.headings, step.kept = tables[0].headings if tables else [], kept
    reasons.search(text, step)
    matrices.products.search(text, step)
    for block in blocks:
        if isinstance(block, System):
            matrices.check_step_lengths(step, block)
        for array in block.arrays if isinstance(block, Display) else ():
            matrices.check_array(step, array, kept)
    if hasattr(step, "compared"):
        comparison = tables.pop()
        _check_comparison(step, comparison)
        if step.page.has_tableau and set(step.truth.basis) <= set(step.headings):
            assert set(comparison.headings) - {""} <= set(step.headings)
    for table in tables:
        if step.page.has_tableau:
            _check_tableau(step, table)
        elif "x_B" in table.headings:
            matrices.check_inverse_table(step, table)
        else:
            matrices.check_priced(step, table)
        tableaux.check_rows_below(table, step.truth, step.leaving)


def _check_tableau(step, table):
    truth = step.truth
    tableaux.check_tableau(table, truth, step.notation, step.page.left_out)
    if step.page.where_values_stand:
        tableaux.check_where_values_stand(table, step.page.where_values_stand)
    pivot = tableaux.marked_pivot(table, truth)
    if pivot and not step.entering:  # the first tableau in brief has no sentences
        step.entering, step.leaving = pivot
    assert pivot == ((step.entering, step.leaving) if step.entering and step.leaving else None)
    if "ratio" in table.headings:
        tableaux.check_ratios(table, truth, step.entering)
    if "row operation" in table.headings:
        check_operations(table, truth.pivoted(step.entering, step.leaving), step.notation)


def check_operations(table, after, notation):
    """The row operations must give the tableau `after`."""
    basics = iter(after.basis)
    at_top = table.basic_of(table.rows[0], after.columns) is None
    has_cost_rows = "C_B" in table.headings
    first_number = (-1 if has_cost_rows else 0) if at_top and after.basis else 1
    if not after.basis:
        return
    tableaux.check_row_names(table, first_number)
    for row, result in zip(table.rows, tableaux.operated(table, first_number), strict=True):
        shown = set(table.headings) & set(after.columns)
        if table.basic_of(row, after.columns):
            basic = next(basics)
            expected = {x: after.entry(basic, x) for x in shown} | {VALUE: after.values[basic]}
        elif has_cost_rows:
            continue  # which are worked out afresh
        else:
            result.pop(notation.letter, None)
            corner = notation.corner[notation.letter] * notation.letter_value(after)
            expected = {x: notation.costs(after)[x] for x in shown} | {VALUE: corner}
        assert result == plus(expected)


def _check_comparison(step, table):
    ratio = step.truth.ratios(step.entering)[step.leaving]
    for row, (basic, expected) in zip(table.rows, step.compared.items(), strict=True):
        numbers = table.numbers(row)
        assert (numbers.pop(VALUE), list(numbers.values())) == (ratio, expected)
        assert table.note(row, "") == f"row of ${basic}$" + " smallest" * (basic == step.leaving)
