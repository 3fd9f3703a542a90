import pytest
from hypothesis import given
from hypothesis import strategies as st

import tracer
from tests.support.cases import LECTURES, PROBLEMS, each_spec


def faults(path):
    with pytest.raises(tracer.InputError) as caught:
        tracer.load(path)
    return caught.value.faults


def test_all_faults_come_at_once_each_with_its_line(spec):
    path = spec(
        "maximize: 3 x1 + x1 x2\n"
        "subject_to:\n"
        "  - x1 + x2 <= 4\n"
        "  - x1 + <= 2\n"
        "  - x1 + x2\n"
        "rule: blend\n"
        "metod: two-phase\n"
    )
    found = faults(path)
    assert [(fault.file, fault.line) for fault in found] == [
        (str(path), line) for line in (1, 4, 5, 6, 7)
    ]
    assert str(found[3]) == f"{path}:6: rule cannot be 'blend'\n    blend\n  Did you mean bland?"


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        ("subject_to: [x <= 1]", None, "no objective"),
        ("minimize: x\nmaximize: x", 2, "two objectives"),
        ("minimize: 5", 1, "no variables"),
        ("minimize: x^2", 1, "not linear"),
        ("minimize: 1/x", 1, "not linear"),
        ("minimize: x/0", 1, "divided by zero"),
        ("minimize: 2 (x + y", 1, "bracket is not closed"),
        ("minimize: __import__('os')", 1, "cannot start with"),
        ("minimize: 1,000 x", 1, "1,000 could be for decimals or thousands"),
        ("minimize: 3e1 + e1", 1, "could be one number"),
        ("minimize: x1\nsubject_to: [X1 <= 2]", 2, "differ only in letter case"),
        ("minimize: x\nsubject_to: [1 <= x + y >= 2]", 2, "two-sided"),
        ("minimize: x\nsubject_to: []\nsubject_to: []", 3, "given twice, first on line 2"),
        ("minimize: desks\nbounds: [desk free]", 2, "Did you mean desks?"),
        ("minimize: x + y\nbounds: [x + y <= 2]", 2, "go under subject_to"),
        ("minimize: x\nbounds:\n  - x <= 2\n  - x <= 3", 4, "another upper bound"),
        ("variables: [x]\nminimize: x + y", 2, "y is not among variables"),
        ("minimize: [1, 2]\nA:\n  - [1, 2]\n  - [1]\nb: [1, 2]", 4, "row 2 of A"),
        ("minimize: [1]\nA: [[1]]\nb: [1, 2]", 3, "one entry a row of A: 1, not 2"),
        ("minimize: [1]\nA: [[1]]", 2, "without b"),
        ("minimize: x\nstatement: Let \\(x be", 2, "not closed"),
        ("minimize: x\nmax_pivots: -1", 2, "whole number"),
        ("minimize: x\nnames: {slak: s}", 2, "Did you mean slack?"),
        ("minimize: x\npivots: [{leave: x}]", 2, "not a pivot"),
        ("minimize: x + labour\nsubject_to: [x >= 4 (labour)]", 2, "could be a label"),
        ("minimize: x\nsubject_to: [x >= 1 000]", 2, "no spaces in it"),
        ("- minimize", 1, "not a spec"),
        ("minimize: &a [*a]", None, "holds itself"),
        ("minimize: " + "(" * 5000 + "x", 1, "nested too deeply"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_fault(spec, text, line, words):
    (fault,) = faults(spec(text))
    assert words in str(fault)
    assert fault.line == line


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("minimize: chairs\nsubject_to: [chair + tables >= 1]", "Did you mean chairs?"),
        ("subject_to: [chairs + tables >= 1]\nminimize: chair + tables", "Did you mean chairs?"),
        ("minimize: x1 + x2\nsubject_to: [xl + x2 >= 1]", "Did you mean x1?"),
        ("minimize: x\nsubject_to: [x >= 2 kg]", "kg is read as a variable"),
        ("minimize: x1 + x2\nsubject_to: [y_j >= 0]", "y_j is read as a variable"),
        ("minimize: x\nsubject_to: [x >= -3]", "x >= 0 still holds"),
        ("minimize: x\nsubject_to: [-2 <= x <= 2]", "x >= 0 still holds"),
        ("minimize: x + y\nsubject_to: [2xy <= 3]", "A product is not linear"),
        ("minimize: x\nvariables: {x: free}", "is read as a description"),
        ("minimize: x\nsubject_to: [x <= 20 x]", "could be a unit or a label"),
        ("minimize: x\ntitle: Problem #3", "YAML drops #3"),
    ],
)
def test_what_is_probably_not_meant_gets_a_warning(spec, caplog, text, words):
    tracer.load(path := spec(text))
    assert any(m.startswith(f"{path}:2: ") and words in m for m in caplog.messages)


@each_spec(PROBLEMS, LECTURES)
def test_a_sound_spec_gets_no_warning(path, caplog):
    tracer.load(path)
    assert caplog.messages == []


def test_unreadable_files(tmp_path):
    assert "no such file" in str(faults(tmp_path / "gone.yaml")[0])
    (tmp_path / "bytes.yaml").write_bytes(b"minimize: x\ntitle: \x81\xff")
    assert faults(tmp_path / "bytes.yaml")[0].line == 2


_WORDS = ["x", "x1", "y", "0", "2", ".5", "1e3", "inf", "free", *"+-*/(),=: ", "<=", ">=", "\\("]
_LINES = st.lists(st.sampled_from(_WORDS), max_size=7).map(" ".join)
_VALUES = st.recursive(
    _LINES | st.text(max_size=4),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(_LINES, inner, max_size=2),
    max_leaves=5,
)
_KEYS = ["minimize", "subject_to", "bounds", "variables", "A", "b", "relations", "title"]
_KEYS += ["basis", "pivots", "names", "rule", "max_pivots"]


@given(st.dictionaries(st.sampled_from(_KEYS), _VALUES, max_size=3))
def test_anything_is_solved_or_refused_by_our_own_error(keys):
    try:
        outcome = tracer.solve({"minimize": "x + y", **keys}).status
    except tracer.InputError as error:
        outcome = "refused" if error.faults else None
    assert outcome in ("optimal", "infeasible", "unbounded", "refused")
