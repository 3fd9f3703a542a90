"""Systems, grids and matrices as lines for the terminal."""

from collections.abc import Iterable, Iterator
from itertools import zip_longest

from rich.text import Text as Line

from tracer.document.blocks import Cell, Display, Grid, System
from tracer.writers.terminal_text import as_line, cell_line, padded


def system_lines(system: System) -> list[Line]:
    rows = [[as_line(cell.text) for cell in row.cells] for row in system.rows]
    widths = [0] * len(system.slots)
    for cells in rows:
        for j, cell in enumerate(cells if len(cells) == len(widths) else cells[:-1]):
            widths[j] = max(widths[j], cell.cell_len)
    lines = []
    for row, cells in zip(system.rows, rows, strict=True):
        line = Line("  ")
        for slot, width, cell in zip(system.slots, widths, cells, strict=False):
            left = slot != "term" or cell is cells[-1]
            line += Line.assemble("  " * (slot == "tag"), padded(cell, width, left), " ")
            line.append(" " * (slot == "words"))
        line.rstrip()
        lines += [line, Line("  " + "─" * (line.cell_len - 2))] if row.rule_after else [line]
    return lines


def grid_lines(grid: Grid) -> Iterator[Line]:
    columns = grid.columns
    framed = [column.framed for column in columns]
    edges = list(zip(framed, [*framed[1:], False], (c.rule_after for c in columns), strict=True))

    def row(cells: Iterable[Cell], bar: str) -> Line:
        line = Line()
        for column, cell, (inside, next_inside, ruled) in zip(columns, cells, edges, strict=True):
            line += Line.assemble(" ", padded(cell_line(cell), column.width, column.role == "note"))
            line.append(bar if ruled or inside != next_inside else "")
        return line

    def rule(left: str, middle: str, right: str) -> Line:
        line = Line()
        for column, (inside, next_inside, ruled) in zip(columns, edges, strict=True):
            line.append(("─" if inside else " ") * (int(column.width) + 1))
            line.append((right if inside else left) if inside != next_inside else middle * ruled)
        return line

    inside = [each for each in grid.rows if not each.outside]
    yield from (row(each.cells, " ") for each in grid.rows[: grid.above])
    yield row((column.heading for column in columns), " ")
    yield from () if grid.open else [rule(*"┌┬┐")]
    for each in inside:
        yield row(each.cells, " " if grid.open else "│")
        if each.rule_after and each is not inside[-1]:
            yield rule(*("───" if grid.open else "├┼┤"))
    yield from () if grid.open else [rule(*"└┴┘")]
    yield from (row(each.cells, " ") for each in grid.rows[grid.above :] if each.outside)


def display_lines(display: Display, room: int) -> Iterator[Line]:
    """The matrices side by side, as many as fit a line."""
    lines: list[Line] = []
    for array in display.arrays:
        rows = [list(map(as_line, row)) for row in array.rows]
        widths = [max(cell.cell_len for cell in column) for column in zip(*rows, strict=True)]
        label = as_line(array.label)
        drawn = [
            Line.assemble(
                label if i == 0 else " " * label.cell_len,
                " [",
                Line("  ").join(padded(c, w, left=False) for c, w in zip(row, widths, strict=True)),
                "]",
            )
            for i, row in enumerate(rows)
        ]
        used = max((line.cell_len for line in lines), default=0)
        if used and used + drawn[0].cell_len + 3 > room:
            yield from (*lines, Line())
            lines, used = [], 0
        gap = 1 if label.plain == "=" else 3
        pairs = zip_longest(lines, drawn, fillvalue=Line())
        lines = [Line.assemble(padded(a, used + gap, left=True), b) for a, b in pairs]
    yield from lines
