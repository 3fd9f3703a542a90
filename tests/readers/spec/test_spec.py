from fractions import Fraction

import pytest

import tracer

FURNITURE = """\
title: Furniture
maximize: 60 desks + 30 tables + 5
subject_to:
  - 8 desks + 6 tables <= 48
  - finishing: 4 desks + 2 tables >= 20
  - 1 <= desks + tables <= 9
  - desks = 2 tables
bounds:
  - tables free
"""


def problem(**keys):
    return tracer.load({"minimize": "x + y", **keys}).problem


def limits(ranges):
    return [(each.lower, each.upper) for each in ranges]


def test_expression_form(spec):
    read = tracer.load(spec(FURNITURE)).problem
    assert (read.title, read.sense, read.constant) == ("Furniture", "maximize", 5)
    assert read.objective == {"desks": 60, "tables": 30}
    assert [row.name for row in read.constraints] == [None, "finishing", None, None]
    assert limits(read.constraints) == [(None, 48), (20, None), (1, 9), (0, 0)]
    assert read.constraints[3].coefficients == {"desks": 1, "tables": -2}
    assert limits(read.variables) == [(0, None), (None, None)]


@pytest.mark.parametrize(("relations", "first"), [("", "="), ('relations: ["<=", "="]', "<=")])
def test_matrix_form_is_the_same_problem(spec, relations, first):
    matrix = spec(f"minimize: [1, 1, 0]\nA: [[1, 2, 3], [-1, 1/2, 6]]\nb: [3, 2]\n{relations}")
    rows = [f"x1 + 2 x2 + 3 x3 {first} 3", "-x1 + 1/2 x2 + 6 x3 = 2"]
    assert tracer.load(matrix).problem == problem(minimize="x1 + x2", subject_to=rows)


@pytest.mark.parametrize(
    ("written", "x", "constant"),
    [
        ("0.1 x", Fraction(1, 10), 0),
        ("1/3 x", Fraction(1, 3), 0),
        ("x/4 - 2", Fraction(1, 4), -2),
        ("2*(x + 1) - -x", 3, 2),
        ("-(x - 3)/2", Fraction(-1, 2), Fraction(3, 2)),
        ("2.5e-3x", Fraction(1, 400), 0),
        ("0.30000000000000004 x", Fraction(30000000000000004, 10**17), 0),
    ],
)
def test_expressions_are_exact(spec, written, x, constant):
    read = tracer.load(spec(f"minimize: {written}")).problem
    assert (read.objective, read.constant) == ({"x": x}, constant)


@pytest.mark.parametrize(
    ("bound", "lower", "upper"),
    [
        ("x <= 5", 0, 5),
        ("x <= 0", None, 0),
        ("x <= -1", None, -1),
        ("x >= -3", -3, None),
        ("3 <= x", 3, None),
        ("-2 <= x <= 5", -2, 5),
        ("-inf <= x <= 5", None, 5),
        ("x = 1", 1, 1),
        ("x, y free", None, None),
    ],
)
def test_bounds(bound, lower, upper):
    assert limits(problem(bounds=[bound]).variables)[0] == (lower, upper)


@pytest.mark.parametrize(
    ("lines", "rows", "x"),
    [
        (["x, y >= 0"], 0, (0, None)),
        (["x <= 0"], 0, (None, 0)),
        (["x free"], 0, (None, None)),
        (["x <= 2"], 1, (0, None)),
        (["x <= 0", "x >= 0"], 1, (0, None)),
    ],
)
def test_sign_restrictions_are_not_rows(lines, rows, x):
    read = problem(subject_to=lines)
    assert (len(read.constraints), limits(read.variables)[0]) == (rows, x)


def test_order_of_columns():
    assert problem(minimize="x10 + x2 + x1").names == ("x1", "x2", "x10")
    assert problem(minimize="tables + desks").names == ("tables", "desks")
    declared = problem(variables={"y": "tons of oats", "x": ""})
    assert (declared.names, declared.variables[0].description) == (("y", "x"), "tons of oats")


def test_a_keyword_beats_the_spec(spec):
    options = tracer.load(spec("minimize: x\nrule: bland\nties: first-row"), rule="dantzig").options
    assert (options.rule, options.ties) == ("dantzig", "first-row")


def test_pivots_read_alike_as_a_list_and_as_a_flag(spec):
    path = spec("minimize: x\npivots: [{enter: x1, leave: x5}, x3]")
    assert tracer.load(path).options == tracer.load(path, pivots="x1:x5,x3").options


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_encodings_and_windows_line_ends(tmp_path, encoding):
    path = tmp_path / "spec.yaml"
    path.write_bytes("title: Ração\r\nminimize: feijão\r\n".encode(encoding))
    read = tracer.load(path).problem
    assert (read.title, read.names) == ("Ração", ("feijão",))
