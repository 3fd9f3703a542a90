import json
import sys
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

import tracer
from tests.support.awkward import any_method
from tests.support.cases import LECTURES, PROBLEMS
from tracer.model.exact.big_m import cost_from_text, cost_to_text


def saved(source, **options):
    return json.loads(tracer.solve(source, **options).to_json())


def audit(data):
    tracer.verify(tracer.Trace.from_json(json.dumps(data)))


def places(value):
    """Every container and key below this value."""
    if isinstance(value, dict | list):
        for key in list(value) if isinstance(value, dict) else range(len(value)):
            yield value, key
            yield from places(value[key])


@given(any_method(), st.data())
def test_any_changed_cell_is_named(problem, data):
    trace = saved(problem.spec())
    number, step = data.draw(st.sampled_from(list(enumerate(trace["steps"], 1))))
    i = data.draw(st.integers(0, len(step["basis"])))
    j = data.draw(st.integers(0, len(step["columns"])))
    change = data.draw(st.sampled_from([1, -1, Fraction(1, 10**30)]))
    step["tableau"][i][j] = cost_to_text(cost_from_text(step["tableau"][i][j]) + change)
    with pytest.raises(tracer.AuditError) as caught:
        audit(trace)
    message, column = str(caught.value), step["columns"][j - 1] if j else 0
    assert message.startswith(f"step {number} ({step['kind']}): the cell in row {i}")
    assert f", column {column} is " in message


@pytest.mark.parametrize(
    "name",
    [
        "lexicographic",
        "redundant-row",
        "drive-out",
        "unbounded",
        "free-and-bounded",
        "big-m",
        "auxiliary",
        "dual-simplex",
        "steepest-edge",
        "revised-lu",
        "matrix-form",
        "sensitivity",
    ],
)
def test_every_recorded_number_and_name_counts(name):
    trace = saved(PROBLEMS / f"{name}.yaml", detail="result")
    audited = [
        trace[key]
        for key in ("steps", "standard_form", "solution", "sensitivity", "ranging")
        if key in trace
    ]
    for holder, key in (place for part in audited for place in places(part)):
        if isinstance(was := holder[key], str) and key not in ("kind", "by", "relation", "side"):
            is_number = was.lstrip("-")[0] in "0123456789M"
            holder[key] = cost_to_text(cost_from_text(was) + 1) if is_number else was + "0"
            with pytest.raises(tracer.AuditError):
                audit(trace)
            holder[key] = was


@pytest.mark.parametrize(
    ("option", "value", "complaint"),
    [
        ("rule", "bland", "step 1 .pivot.: entering is x2, but should be x1"),
        ("artificials", "all", "having an artificial"),
        ("max_pivots", 1, "max_pivots"),
        ("pivots", [{"enter": "x1"}], "entering is x2, but should be x1"),
    ],
)
def test_right_tableaux_under_the_wrong_options(option, value, complaint):
    trace = saved(PROBLEMS / "blands-rule.yaml", rule="dantzig")
    trace["options"][option] = value
    with pytest.raises(tracer.AuditError, match=complaint):
        audit(trace)


def test_a_tie_settled_by_another_rule():
    trace = saved(PROBLEMS / "lexicographic.yaml")
    trace["options"]["ties"] = "first-row"
    with pytest.raises(tracer.AuditError, match="leaving is x5, but should be x4"):
        audit(trace)


@pytest.mark.parametrize(
    ("path", "key", "value", "complaint"),
    [
        (LECTURES / "maximize.yaml", "duals", ["0", "9", "4"], "bound the objective by 62"),
        (LECTURES / "maximize.yaml", "duals", ["-1", "11", "6"], "needs a >= side"),
        (LECTURES / "maximize.yaml", "duals", ["0", "9"], "2 multipliers for 3 rows"),
        (PROBLEMS / "infeasible.yaml", "farkas", ["0", "0", "0"], "no contradiction"),
        (PROBLEMS / "unbounded.yaml", "ray", {"x1": "1", "x2": "0"}, "runs into constraint 1"),
        (PROBLEMS / "unbounded.yaml", "ray", {"x1": "0", "x2": "0"}, "does not improve"),
        (PROBLEMS / "unbounded.yaml", "point", {"x1": "3", "x2": "0"}, "breaks constraint 1"),
    ],
)
def test_a_wrong_certificate(path, key, value, complaint):
    trace = saved(path)
    trace["certificate"][key] = value
    with pytest.raises(tracer.AuditError, match=complaint):
        audit(trace)


def test_a_trace_that_stops_early():
    trace = saved(PROBLEMS / "bakery.yaml")
    trace["steps"].pop()
    with pytest.raises(tracer.AuditError, match="step 3 is missing"):
        audit(trace)


def test_a_wrong_certificate_stops_every_output(monkeypatch, tmp_path):
    monkeypatch.setattr(sys.modules["tracer.engine.solve"], "multipliers", lambda *_: {})
    with pytest.raises(tracer.AuditError):
        tracer.render(PROBLEMS / "bakery.yaml", tmp_path / "out")
    assert not (tmp_path / "out").exists()


@pytest.mark.parametrize(
    "name", ["lexicographic", "drive-out", "many-optima", "revised-lu", "sensitivity"]
)
def test_a_damaged_file_gets_only_our_own_errors(name, tmp_path):
    trace, path, refused = saved(PROBLEMS / f"{name}.yaml"), tmp_path / "trace.json", 0
    for holder, key in places(trace):
        was = holder[key]
        if isinstance(holder, list) and isinstance(was, str) and key:
            continue  # one cell a row is enough
        for holder[key] in (None, type(was)(), -1):
            path.write_text(json.dumps(trace))
            try:
                tracer.verify(path)
            except (tracer.InputError, tracer.AuditError):
                refused += 1
        holder[key] = was
    assert refused > 100
