"""Reads a class list as spreadsheets and course sites save it."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from tracer.model.errors import Fault, InputError, shortened
from tracer.model.limits import MOST_STUDENTS, check_count
from tracer.model.roster import Roster, Student, plain_id
from tracer.readers.files import name_of
from tracer.readers.rosters.columns import Columns, cell_of, columns_under, listed, plain
from tracer.readers.rosters.tables import Table, TableRow, tables_in
from tracer.readers.tree import Faults, Node

_MOST_TITLE_LINES = 10

# What course sites put among the students.
_TEST_STUDENTS = listed(
    """Student Test, Test Student, Estudiante de prueba, prueba Estudiante de, de prueba Estudiante,
    Alumno de prueba, Aluno de teste, teste Aluno de, aluno Testar, Testar aluno, ZZDemo ZZStudent,
    ZZStudent ZZDemo, Demo Student, Points Possible"""
)
_ROWS_OF_POINTS = listed(
    """Points, Max points, Date, Due date, Class average, Average, Puntos posibles, Puntos, Fecha,
    Promedio de la clase, Media de la clase, Pontos possíveis, Pontos, Data, Média da turma"""
)


@dataclass(frozen=True)
class _List:
    """A table, with what its headings say."""

    table: Table
    headings: list[str]
    columns: Columns
    rows: list[TableRow]

    def name(self, row: TableRow) -> str:
        return " ".join(filter(None, (cell_of(row, j) for j in self.columns.names)))

    def id_column(self, row: TableRow) -> int | None:
        return next((j for j in self.columns.ids if _id(cell_of(row, j))), None)

    def place(self, row: TableRow) -> Node:
        return Node(self.table.delimiter.join(row.cells).rstrip(","), row.line)


def read_roster(path: Path) -> Roster:
    """The students of a class list, in CSV or a spreadsheet. Raises `InputError`."""
    faults = Faults(name_of(path))
    with faults.first_at(Node("")):
        lists = list(map(_with_headings, tables_in(path)))
        best = max(lists, key=lambda each: each.columns.kinds, default=None)
        if best is None or not best.columns.kinds:
            fix = "Start with the line id,name and then give one student a line."
            raise InputError(Fault("no line has the heading name or id", fix))
        rows = [row for row in best.rows if _is_a_student(row, best)]
        if not rows:
            raise InputError(Fault("there are no students", "Give one a line, under the headings."))
        check_count(len(rows), MOST_STUDENTS, "students")
    students = tuple(_students(rows, best, faults))
    faults.report()
    notes = [*_notes(best, rows), *_other_sheets(best, lists)]
    placed = (f"{name_of(path)}: {note}" for note in notes)
    return Roster(students, best.table.delimiter, tuple(placed))


def _with_headings(table: Table) -> _List:
    """The headings are the line near the top of which we know most."""
    rows = table.rows
    real = [row for row in rows if not _is_made_up(row.cells[0]) and not _is_a_preview(row)]
    best = _List(table, [], Columns(), [])
    for index, row in enumerate(rows[:_MOST_TITLE_LINES]):
        columns = columns_under(row.cells, [each for each in real if each.line > row.line])
        if columns.kinds > best.columns.kinds:
            best = _List(table, row.cells, columns, rows[index + 1 :])
    return best


def _is_made_up(name: str) -> bool:
    return plain(name) in _TEST_STUDENTS


def _is_a_preview(row: TableRow) -> bool:
    """Blackboard's stand-in for a lecturer who looks at the course as a student."""
    return any(cell.lower().endswith("_previewuser") for cell in row.cells)


def _is_a_student(row: TableRow, of: _List) -> bool:
    name = of.name(row)
    if row.cells == of.headings:  # as where two lists were joined
        return False
    if _is_made_up(name) or _is_made_up(row.cells[0]) or _is_a_preview(row):
        return False
    is_of_points = any(plain(text) in _ROWS_OF_POINTS for text in (name, row.cells[0]))
    column = of.id_column(row)
    if column is None:
        return bool(name) and not is_of_points
    return bool(name) or plain(cell_of(row, column)) not in _ROWS_OF_POINTS


def _id(cell: str) -> str:
    """Without Brightspace's #, the ="…" that keeps Excel's zeros, or the .0 of a float."""
    bare = re.sub(r'^="(.*)"$', r"\1", cell.removeprefix("#"))
    return re.sub(r"^([0-9]+)\.0$", r"\1", bare)


def _students(rows: Sequence[TableRow], of: _List, faults: Faults) -> Iterator[Student]:
    lines: dict[str, int] = {}
    for row in rows:
        name, column = of.name(row), of.id_column(row)
        given = "" if column is None else _id(cell_of(row, column))
        student = Student(given if of.columns.ids else name, name or given)
        first = lines.setdefault(plain_id(student.id), row.line)
        overflows = any(row.cells[len(of.headings) :])
        if fault := _fault(student, overflows, first if first != row.line else None):
            faults.add(fault, of.place(row))
        yield student


def _fault(student: Student, overflows: bool, twin_line: int | None) -> Fault | None:
    if overflows:
        return Fault("this line has more cells than the headings", "Put the name in quotes.")
    if not student.id:
        return Fault("this student has no id", "Give one: it decides the student's problems.")
    if re.fullmatch(r"[0-9][.,][0-9]+[eE]\+[0-9]+", student.id):
        return Fault(
            "a spreadsheet has rounded this id", "Format the column as text, and save again."
        )
    if twin_line:
        fix = "Give each student an id of their own, in a column headed id."
        return Fault(f"{student.id} is also on line {twin_line}", fix)
    if len(str(student)) > 200 or re.search(r"[\x00-\x1f\x7f-\x9f]", str(student)):
        return Fault("this cannot be a student's name", "Check the quotes from here on.")
    return None


def _notes(of: _List, students: Sequence[TableRow]) -> Iterator[str]:
    """Which columns were read, and which lines were not."""
    ids = " and ".join(f'"{of.headings[j]}"' for j in of.columns.ids[:1])
    names = " and ".join(f'"{of.headings[j]}"' for j in of.columns.names)
    count = "1 student" if len(students) == 1 else f"{len(students)} students"
    sheet = f' on the sheet "{shortened(of.table.sheet)}"' if of.table.sheet else ""
    yield f"{count}{sheet}; the ids are from {ids or names}, and the names from {names or ids}"
    for j in of.columns.ids[:1] or of.columns.names[:1]:
        if of.headings.count(of.headings[j]) > 1:
            yield f'several columns are headed "{of.headings[j]}", and only the first is read'
    for row in students:
        if of.columns.names and not of.name(row):
            yield f"line {row.line} has no name, and is read as a student all the same"
        if (column := of.id_column(row)) is not None and column != of.columns.ids[0]:
            yield (
                f'line {row.line} has no {ids}, so its id is from "{of.headings[column]}"; '
                "filling that in later changes this student's problems"
            )
    kept = {row.line for row in students}
    for row in of.rows:
        if row.line not in kept:
            cells = shortened(str(of.place(row)), 60)
            yield f"line {row.line} is no student, and is left out: {cells}"


def _other_sheets(read: _List, lists: Sequence[_List]) -> Iterator[str]:
    for other in lists:
        if other is not read and other.table.sheet and other.columns.kinds and other.rows:
            yield f'the sheet "{shortened(other.table.sheet)}" has a list too, which is not read'
