"""Class lists as course sites export them. All the names are placeholders."""

import json
import zipfile

import openpyxl
import pytest

import tracer
from tests.support.cases import CASES, QUIZ
from tracer.readers.rosters.students import read_roster

EXPECTED = json.loads((CASES / "rosters" / "expected.json").read_text())
BOTH = [["1001", "Alpha One"], ["1002", "Beta Two"]]


def students(path):
    return [[student.id, student.name] for student in read_roster(path).students]


def workbook(path, **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(path)
    return path


@pytest.mark.parametrize("name", EXPECTED)
def test_the_samples(name):
    assert students(CASES / "rosters" / name) == EXPECTED[name]["students"]


@pytest.mark.parametrize(
    ("text", "left_out"),
    [
        (  # Blackboard
            '"Last Name"\t"First Name"\t"Username"\t"Student ID"\t"Quiz [Total Pts: 10] |66"\n'
            "One\tAlpha\taone\t1001\t9\nTwo\tBeta\tbtwo\t1002\t\n"
            "Three_PreviewUser\tGamma\tgthree_previewuser\t\t\n",
            [4],
        ),
        (  # Google Classroom
            "Last Name,First Name,Email Address,Quiz\nDate,,,3-Mar\nPoints,,,10\n"
            "Class average,,,8\nOne,Alpha,1001,9\nTwo,Beta,1002,7\n",
            [2, 3, 4],
        ),
        (  # Canvas in Spanish
            "Estudiante,ID,SIS User ID,Sección,Tarea\n    Puntos posibles,,,,10\n"
            'Alpha One,1001,7,A,9\nBeta Two,1002,8,A,7\n"prueba, Estudiante de",1003,,A,\n',
            [2, 5],
        ),
        (  # Brightspace
            "OrgDefinedId,Last Name,First Name,End-of-Line Indicator\n"
            "#1001,One,Alpha,#\n#1002,Two,Beta,#\n#ZZDemo.7,ZZStudent,ZZDemo,#\n",
            [4],
        ),
        ("Vorname;Nachname;Matrikelnummer\nAlpha;One;1001\nBeta;Two;1002\n", []),
        ("id,name\n1001,Alpha One\nid,name\n1002,Beta Two\n", [3]),
        ("Name,Surname,ID\nAlpha One,One,1001\nBeta Two,Two,1002\n", []),
    ],
)
def test_other_sites_and_the_lines_that_are_no_students(text, left_out, spec):
    path = spec(text, "class.csv")
    assert students(path) == BOTH
    notes = [note for note in read_roster(path).notes if "is no student" in note]
    assert [int(note.split("line ")[1].split()[0]) for note in notes] == left_out


def test_a_surname_inside_a_first_name_stays(spec):
    path = spec("Nombre,Apellidos,ID\nAlfa Beta,Beta,1\nGamma,Tres,2\n", "class.csv")
    assert students(path) == [["1", "Alfa Beta Beta"], ["2", "Gamma Tres"]]


@pytest.mark.parametrize(
    ("text", "its_id"),
    [
        ("Student,ID,SIS User ID\nAlpha One,101,1001", "101"),
        ("Nombre,Número de ID,Email\nAlpha One,1001,a@example.org", "a@example.org"),
        ("Name,Username,Email\nAlpha One,aone,a@example.org", "aone"),
        ("Name,Mark\nAlpha One,9", "Alpha One"),
    ],
)
def test_a_list_keeps_the_ids_that_format_1_gave_it(text, its_id, spec):
    assert students(spec(text, "class.csv")) == [[its_id, "Alpha One"]]


def test_the_command_says_which_columns_it_read(run):
    roster = CASES / "rosters" / "moodle-one-id-missing.csv"
    notes = run("render", QUIZ, "--roster", roster, "--format", "tex", "--mode", "key").stderr
    assert 'the ids are from "ID number", and the names from "First name" and "Last name"' in notes
    assert 'line 3 has no "ID number", so its id is from "Email address"' in notes


def test_a_line_with_no_name_gets_a_note(spec):
    notes = read_roster(spec("id,name\n1,Alpha One\nTotal,\n", "class.csv")).notes
    assert "line 3 has no name" in notes[-1]


def test_a_workbook(tmp_path):
    rows = [["Group 2"], [], ["ID", "Name"], [1001, "Alpha One"], [1002.0, " Beta  Two"]]
    path = workbook(tmp_path / "a.xlsx", Notes=[["none"]], Class=rows, Old=[["id"], [1]])
    assert students(path) == BOTH
    first, second = read_roster(path).notes
    assert ('on the sheet "Class"' in first, '"Old" has a list too' in second) == (True, True)


def test_a_workbook_that_cannot_be_read(tmp_path):
    path = workbook(tmp_path / "a.xlsx", Class=[["id", "name"], [1, "A"], [1, "B"]])
    with pytest.raises(tracer.InputError, match=r"a\.xlsx:3: 1 is also on line 2"):
        read_roster(path)
    whole = path.read_bytes()
    path.write_bytes(whole[:-30])
    with pytest.raises(tracer.InputError, match="workbook is damaged"):
        read_roster(path)
    path.write_bytes(whole)
    with zipfile.ZipFile(path, "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/padding.xml", " " * 6_000_000)
    with pytest.raises(tracer.InputError, match="once unpacked, the file is larger than 5 MB"):
        read_roster(path)
    path.write_bytes(b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1")
    with pytest.raises(tracer.InputError, match="old or locked Excel workbook"):
        read_roster(path)
