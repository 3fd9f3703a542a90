from collections import Counter

import pytest

import tracer
from tests.support.cases import LECTURES
from tests.support.hard_to_set import HARD_TO_SET, dense
from tests.support.pages import document
from tracer.document.blocks import Paragraph, grids, leaves
from tracer.layout.pages import laid_out


def entries(page):
    return Counter(
        (column.heading, cell)
        for grid in grids(page.blocks)
        for row in grid.rows
        for column, cell in zip(grid.columns, row.cells, strict=True)
        if column.role in ("entry", "note") and not column.detachable
    )


@pytest.mark.parametrize("name", ["wide", "tall"])
def test_a_big_tableau_is_split_at_a_readable_size_and_loses_no_cell(name):
    whole = document(HARD_TO_SET[name])
    fitted = laid_out(whole)
    parts = list(grids(fitted.blocks))
    assert len(parts) > len(list(grids(whole.blocks)))
    assert min(part.scale for part in parts) >= 0.75
    assert entries(fitted) == entries(whole)


def test_a_tableau_shrinks_before_it_is_split():
    whole = document(dense(2, 8))
    parts = list(grids(laid_out(whole).blocks))
    assert len(parts) == len(list(grids(whole.blocks)))
    assert len({part.scale for part in parts}) == 1
    assert parts[0].scale < 1


def test_row_operations_go_below_before_a_tableau_is_split():
    whole = document(dense(2, 12))
    fitted = laid_out(whole)
    assert len(list(grids(fitted.blocks))) == len(list(grids(whole.blocks)))
    notes = {row.cells[-1].text for row in next(grids(whole.blocks)).rows}
    below = {
        (piece,) for b in leaves(fitted.blocks) if isinstance(b, Paragraph) for piece in b.text
    }
    assert notes <= below


def test_the_tex_has_one_line_a_row_and_names_its_pivot(tmp_path):
    (tex,) = tracer.render(LECTURES / "maximize.yaml", tmp_path, formats=["tex"])
    lines = [" ".join(line.split()) for line in tex.read_text(encoding="utf-8").splitlines()]
    row = r"\sxleaving{s_2 =} & \sxlit{6} & \sxpivot{2} & \sxlit{1} & \sxlit{0} & \sxlit{1} & "
    assert sum(line.startswith(row) and line.endswith(r"\\") for line in lines) == 1
