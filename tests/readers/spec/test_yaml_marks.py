"""What YAML itself would take out of a row: anchors, tags and dashes."""

import pytest

from tests.support.reading import read, refusal

PLAIN = "max 1 x + 1 y | 6 x + 1 y [, 4] | x, y"


@pytest.mark.parametrize(
    "rows",
    [
        "\n  - &6x + y <= 4",
        "\n  - &6 x + y <= 4",
        "\n  - &y + 6x <= 4",
        "\n  - &-2x + 8x + y <= 4 \\\\",
        "\n  - &0.5(12x + 2y) <= 4",
        "\n  - && 6x + y &\\le 4",
        "\n  &6x + y <= 4",
        " &6x + y <= 4",
        "\n  - !!str 6x + y <= 4",
    ],
)
def test_an_ampersand_that_aligns_loses_nothing(rows, spec, caplog):
    assert read(spec(f"max: x + y\nst:{rows}")) == [PLAIN]
    assert caplog.messages == []


def test_real_anchors_and_aliases_work(spec, caplog):
    text = """\
problems:
  - max: &x x + y
    st: &rows
      - &cap 6x + y <= 4
  - {max: *x, st: *rows}
  - {max: *x, st: [*cap]}
"""
    assert read(spec(text)) == [PLAIN] * 3
    assert caplog.messages == []


@pytest.mark.parametrize("rows", [" &rows\n  - 6x + y <= 4", "\n  - &cap 6x + y <= 4"])
def test_an_anchor_that_no_alias_uses_gets_a_note(rows, spec, caplog):
    assert read(spec(f"max: x + y\nst:{rows}")) == [PLAIN]
    assert "which no alias uses" in caplog.text


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        (" [&6x + y <= 4]", "&6x for an anchor"),
        (" &cap -x + y <= 4", "&cap for an anchor"),
        (" [!x + y <= 4]", "for a tag"),
        (" !!x + y <= 4", "for a tag"),
        (" ! x + y <= 4", "for a tag"),
    ],
)
def test_an_anchor_or_tag_that_may_be_a_term_is_refused(rows, words, spec):
    fault = refusal(spec(f"max: x + y\nst:{rows}"))
    assert (words in fault.cause, fault.line) == (True, 2)


def test_a_word_that_contradicts_its_key_is_refused(spec):
    assert "but the line says min" in refusal(spec(r"max: \min 3x + y")).cause


@pytest.mark.parametrize(
    "text",
    [
        "max 3x + 2y\ns.t. x + y <= 4",
        "maximize: 3x + 2y\nsubject to:\nx + y <= 4\nx <= 2",
        "\\begin{align}\n\\max\\ & x \\\\\n\\text{s.t.: } & x \\le 4\n\\end{align}",
    ],
)
def test_a_pasted_programme_in_a_spec_is_named_as_one(text, spec):
    fault = refusal(spec(text))
    assert ("pasted programme" in fault.cause, "problem:" in fault.fix) == (True, True)


@pytest.mark.parametrize(
    ("bounds", "variables"),
    [
        ("[0 <= x1, x2 <= 1]", "x1 [0, 1], x2 [0, 1]"),
        ('["0 <= x1", "x2 <= 1"]', "x1, x2 [0, 1]"),
        ("[x_j <= 1, j = 1, 2]", "x1 [0, 1], x2 [0, 1]"),
    ],
)
def test_what_a_list_in_brackets_cuts_apart(bounds, variables, spec):
    assert read(spec(f"max: x1 + x2\nbounds: {bounds}"))[0].endswith(f"| {variables}")


def test_a_percent_sign_starts_a_comment_only_on_a_line_of_a_block(spec, caplog):
    assert read(spec("max: x + y\nst: |\n  % rows\n  6x + y <= 4 % wood")) == [PLAIN]
    assert ":4: the % is read as the start of a comment" in caplog.text
    assert "'%' cannot stand" in refusal(spec("max: x % desks\n  + y")).cause


@pytest.mark.parametrize("name", ["budget in $", "demand >= 10", r"limit on \(x\)", "Plant: 1 & 2"])
def test_a_name_before_a_colon_stays_as_it_is_typed(name, spec):
    path = spec(f"max: x + y\nst: |\n  {name}: 6x + y <= 4")
    assert read(path) == [PLAIN.replace("| 6", f"| {name}: 6")]
