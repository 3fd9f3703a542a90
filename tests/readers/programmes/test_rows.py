"""One row at a time: sign lines, labels, units and names, in a spec and in a pasted programme."""

import pytest

from tests.support.reading import read, refusal

ROW = "1 x1 + 1 x2 + 1 x3 [, 4]"


@pytest.fixture(params=["in a spec", "pasted"])
def with_rows(request, spec):
    """Writes a programme whose fourth line is the first of these."""

    def write(*rows):
        if request.param == "pasted":
            head = ["max x_1 + x_2 + x_3", "s.t.", "x_1 + x_2 + x_3 <= 4"]
            return spec("\n".join([*head, *rows]), "a.txt")
        head = ["max: x_1 + x_2 + x_3", "st: |", "  x_1 + x_2 + x_3 <= 4"]
        return spec("\n".join([*head, *(f"  {row}" for row in rows)]))

    return write


ALL = "x1, x2, x3"
BOXES = "x1 [0, 1], x2 [0, 1], x3 [0, 1]"
WHOLE = "x1 integer, x2 integer, x3 integer"
LAST_FREE = "x1, x2, x3 [, ]"


@pytest.mark.parametrize(
    ("line", "variables"),
    [
        (r"\mathbf{x} \ge \mathbf{0}", ALL),
        ("x <= 0", "x1 [, 0], x2 [, 0], x3 [, 0]"),
        (r"x_j \geq 0 \quad \forall j", ALL),
        ("xj >= 0 for all j", ALL),
        ("x1 >= 0 x2 >= 0 x3 >= 0", ALL),
        (r"x_j \ge 0 \qquad j = 1, 2, 3", ALL),
        (r"x_i \ge 0, \; i = 1, \dots, n", ALL),
        (r"x_k \ge 0 \quad (k = 1,2,3)", ALL),
        (r"x_j \ge 0,\ j = \overline{1,3}", ALL),
        (r"x_j \ge 0, 1 \le j \le 2, x_3 \in \mathbb{R}", LAST_FREE),
        (r"x_j \ge 0, j \in \{1, 2\}; x_j \text{ free}, j = 3", LAST_FREE),
        ("x_j >= 0, j = 1..2, and x3 is unrestricted in sign", LAST_FREE),
        (r"x_1 \ge 0 \quad x_2 \ge 0 \quad x_3 \text{ frei}", LAST_FREE),
        ("x1 e x2 >= 0, x3 livre", LAST_FREE),
        ("x1, x2 >= 0 et x3 quelconque", LAST_FREE),
        ("x1, x2 non-negative, x3 libera", LAST_FREE),
        (r"x \in \mathbb{R}^3, x_1, x_2 \ge 0", LAST_FREE),
        (r"(x_1, x_2, x_3) \in \mathbb{R}^3_{\ge 0}", ALL),
        (r"x_1, \ldots, x_n \ge 0", ALL),
        (r"x_{1,2,3} \ge 0", ALL),
        ("all variables are non-negative", ALL),
        ("0 <= x1, x2, x3 <= 1", BOXES),
        (r"1 \ge x_i \ge 0", BOXES),
        (r"x_i \in [0, 1]", BOXES),
        ("0 <= x1, x2, 0 <= x3", ALL),
        ("0 <= x1, x2; x3 <= 0", "x1, x2, x3 [, 0]"),
        ("x1, x2, x3 >= 0 and integer", WHOLE),
        (r"x \ge 0 \text{ (ganzzahlig)}", WHOLE),
        (r"x \in \mathbb{Z}_+^3", WHOLE),
        (r"x_j \in \{0,1\}", BOXES.replace("]", "] integer")),
        (r"x_1, x_2 \ge 0, x_3 \gtrless 0", LAST_FREE),
        ("x1, x2, x3 = 0/1", BOXES.replace("]", "] integer")),
        ("x[1], x[2] >= 0, x[3] free", LAST_FREE),
        ("x >= 0, integer x1, x3", "x1 integer, x2, x3 integer"),
    ],
)
def test_a_sign_line(line, variables, with_rows, caplog):
    assert read(with_rows(line)) == [f"max 1 x1 + 1 x2 + 1 x3 | {ROW} | {variables}"]
    assert caplog.messages == []


def test_a_range_or_a_word_may_stand_on_the_next_line(with_rows):
    (found,) = read(with_rows("x_j <= 0", "j = 2, 3", "x1 >= 0", "and integer"))
    assert found.endswith("x1 integer, x2 [, 0], x3 [, 0]")


@pytest.mark.parametrize(
    ("line", "row", "note"),
    [
        (r"x_1 - x_2 \le 2 \tag{wood}", "wood: 1 x1 + -1 x2 [, 2]", None),
        (r"x_1 - x_2 \le 2, && \text{m\~ao de obra}", "mão de obra: 1 x1 + -1 x2 [, 2]", None),
        (r"\text{Plant 1:} & x_1 - x_2 \le 2", "Plant 1: 1 x1 + -1 x2 [, 2]", None),
        ("x1 - x2 <= 2 (man-hours)", "man-hours: 1 x1 + -1 x2 [, 2]", None),
        ("WOOD) x1 - x2 <= 2", "WOOD: 1 x1 + -1 x2 [, 2]", None),
        (r"x_1 - x_2 \le 2 \tag{3}", "1 x1 + -1 x2 [, 2]", None),
        ("x1 <= 2 (x2 + 1)", "1 x1 + -2 x2 [, 2]", None),
        ("x1 <= 2, oak: x2 <= 3", "1 x1 [, 2]; oak: 1 x2 [, 3]", None),
        (r"0 \le 2 & x_1 & + x_2 & \le 3", "2 x1 + 1 x2 [0, 3]", None),
        (r"x_1 \le 1\,250\,000", "1 x1 [, 1250000]", None),
        (r"x_1 \le 2\,\mathrm{kg}", "1 x1 [, 2]", '"kg" is read as a remark'),
        ("x1 <= 2 hours per week", "1 x1 [, 2]", '"hours per week" is read as a remark'),
        ("x1 <= 2 hours a week", "1 x1 [, 2]", '"hours a week" is read as a remark'),
        ("x1 <= 2 -----(3)", "1 x1 [, 2]", None),
        ("x1 <= 2 (3-1)", "1 x1 [, 2]", "the number of the line"),
        ("x1 <= 2(3)", "1 x1 [, 6]", "(3) is read as a factor"),
        ("x1 = 0,1", "1 x1 [1/10, 1/10]", "read as one tenth"),
        ("x1 <= 2   wood", "wood: 1 x1 [, 2]", "wood is read as a label"),
        ("x1 <= 2 (7)", "1 x1 [, 2]", "the number of the line"),
        (r"x_1 \lt 2", "1 x1 [, 2]", "< is read as <="),
        ("and -x1 + x2 <= 2", "-1 x1 + 1 x2 [, 2]", None),
    ],
)
def test_what_stands_around_a_row(line, row, note, with_rows, caplog):
    assert read(with_rows(line, "x >= 0")) == [f"max 1 x1 + 1 x2 + 1 x3 | {ROW}; {row} | {ALL}"]
    assert [note in message for message in caplog.messages] == [True] * bool(note)


@pytest.mark.parametrize(
    ("line", "words"),
    [
        (r"x_1 \le 2 \text{ thousand}", "may change what this line means"),
        (r"x_1 \le 2 \quad \text{(in millions)}", "may change what this line means"),
        (r"x_1 \le 2 \text{ or } x_2 \le 1", "may change what this line means"),
        (r"x_1 \le 50\%", "'%' cannot stand"),
        (r"x_1 \ne 2", "'≠' cannot stand"),
        (r"x_1 + \hat x_2 \le 2", r"\hat cannot stand"),
        (r"|x_1| \le 2", "'|' cannot stand"),
        ("x1 + 2{x2 - x3} <= 2", "'{' cannot stand"),
        (r"x_1 + x_2x_3 \le 2", "x2 times x_3 is not linear"),
        (r"x_1 + x_{2 \le 2", "a { is not closed"),
        (r"x_i + x_1 \le 2", "x_i could stand for several"),
        (r"2 x_i \le 2, i = 1, 2", "only a sign or a bound"),
        (r"x_i \ge 0, i = 1, \dots, 4", "has i = 4"),
        (r"x_1 \ge 0, i = 1, 2", "no variable here has the index i"),
        (r"x \in \mathbb{R}^2_+", "the dimension is 2, but 3"),
        ("x1 + x2 <= 2 integer", "not clear which variables"),
        ("x1 <= 4 - (1)", "may change what this line means"),
        ("x(1) + x(2) <= 4", "a subscript or a product"),
        ("x >= 0 (integer variables)", "may say that these variables are integers"),
        (r"x \ge 0 && \text{integrality}", "may say that these variables are integers"),
        ("Integer: x1, x2 >= 0", "may say that these variables are integers"),
        (r"2 \le x_1, \qquad x_2 \le 3", "one box for both variables, or"),
        (r"x \ge 0 \text{ (0--1)}", "may say that variables are binary"),
        (r"x_1 \le 2\footnote{It must be integer.}", "may change what this line means"),
        ("x1 <= 2 max", "max could be a word or a variable"),
    ],
)
def test_what_could_be_misread_is_refused_at_its_line(line, words, with_rows):
    fault = refusal(with_rows(line))
    assert (words in fault.cause, fault.line) == (True, 4), fault


def test_the_label_of_a_sign_line_gets_a_note_unless_it_only_says_so(with_rows, caplog):
    read(with_rows("x1, x2 >= 0 (at most 3 each)", "x3 >= 0 (non-negativity)"))
    (note,) = caplog.messages
    assert ':4: the label "at most 3 each" of this sign line is left out' in note


def test_integer_after_several_signs_gets_a_note(with_rows, caplog):
    assert read(with_rows("x1, x2 >= 0, x3 >= 0 and integer"))[0].endswith("x1, x2, x3 integer")
    assert "only x3 and those listed with it" in caplog.text


def test_a_sign_line_that_leaves_a_variable_out(with_rows, caplog):
    path = with_rows("x1, x2 >= 0")
    is_pasted = path.suffix == ".txt"
    assert read(path)[0].endswith(LAST_FREE if is_pasted else ALL)
    (note,) = caplog.messages
    assert f":4: the sign line leaves out x3, {'so it is free' if is_pasted else 'but'}" in note


@pytest.mark.parametrize(
    ("rows", "tail", "unsigned"),
    [
        ([], f"| {ALL}", "x1, x2, x3"),
        (["x3 free"], f"| {LAST_FREE}", "x1, x2"),
        (["x1 >= -2", "-1 <= x2 <= 3"], "| x1 [-2, ], x2 [-1, 3], x3", "x3"),
        (["x1 >= 2"], f"; 1 x1 [2, ] | {ALL}", "x1, x2, x3"),
    ],
)
def test_a_pasted_programme_with_no_sign_line(rows, tail, unsigned, spec, caplog):
    path = spec("\n".join(["max x1 + x2 + x3", "x1 + x2 + x3 <= 4", *rows]), "a.txt")
    assert read(path)[0].endswith(tail)
    (note,) = caplog.messages
    assert f"no sign is given for {unsigned}, so" in note


@pytest.mark.parametrize("relation", ["<=", "≤", r"\le", r"&\leqslant"])
@pytest.mark.parametrize("rows", [["x + y {} 2 kg"], ["x + y {} 2 kg", "x - y {} 3 kg"]])
def test_a_note_does_not_depend_on_the_spelling(relation, rows, spec, caplog):
    read(spec("max: x + y\nst:\n" + "".join(f"  - {row.format(relation)}\n" for row in rows)))
    (note,) = caplog.messages
    assert ":3: kg is read as a variable, and stands only on a right-hand side" in note


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (r"max: 3\,\text{desks} + 2\,\text{tables}", "max 3 desks + 2 tables |  | desks, tables"),
        ("max: sa + e\nst: [sa - 2 e <= 4]", "max 1 sa + 1 e | 1 sa + -2 e [, 4] | sa, e"),
        ("max: a\nst: [0 <= 2  con - a <= 5]", "max 1 a | -1 a + 2 con [0, 5] | a, con"),
        ("max: a + int\nst: [a <= 2 int]", "max 1 a + 1 int | 1 a + -2 int [, 0] | a, int"),
        ("max: x + x1\nst: [x <= 0]", "max 1 x + 1 x1 |  | x [, 0], x1"),
        ("max: x1 + i\nst: [i = 1]", "max 1 x1 + 1 i | 1 i [1, 1] | x1, i"),
        ("max: a\nst: [in-out <= 2]", "max 1 a | 1 in + -1 out [, 2] | a, in, out"),
    ],
)
def test_a_variable_may_be_called_like_a_word(text, expected, spec):
    assert read(spec(text)) == [expected]


@pytest.mark.parametrize(
    ("terms", "names"),
    [
        ("x_{1,2} + x_{2, 1} + x_{12}", "x12, x21"),
        ("x_{1,12} + x_{11,2} + x_{1,2}", "x1_2, x1_12, x11_2"),
        (r"\bar x_1 + \overline{x}_2 + \bar{y} + x_1", "x̄1, x̄2, ȳ, x1"),
        (r"x_\text{oak} + x_{A} + w_{1P}", "x_oak, x_A, w1P"),
    ],
)
def test_names_with_subscripts_and_bars(terms, names, spec):
    assert read(spec(f"max: {terms}"))[0].endswith(f"| {names}")
