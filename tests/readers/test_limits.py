import pytest

import tracer
from tests.support.cases import PROBLEMS
from tests.support.hard_to_set import dense
from tests.support.too_big import TOO_BIG


@pytest.mark.parametrize("name", TOO_BIG)
def test_past_a_limit(name, run, spec):
    text, words = TOO_BIG[name]
    result = run("solve", spec(text, name))
    assert (result.exit_code, words in result.stderr) == (2, True)
    assert len(result.stderr) < 1000


@pytest.mark.parametrize("name", ["bytes.yaml", "brackets.yaml", "aliases.yaml"])
def test_a_style_has_the_same_limits(name, run, spec):
    text, words = TOO_BIG[name]
    assert words in run("style", spec(text, name)).stderr


def test_a_saved_trace_has_limits(spec):
    text = tracer.solve(PROBLEMS / "bakery.yaml").to_json()
    numbers = (text.replace('"24"', f'"{huge}"') for huge in ("1e999999999", "9" * 10**6))
    for damaged in ("[" * 10**6, " " * 50_000_001, *numbers):
        with pytest.raises(tracer.InputError, match=r"not a saved trace|50 MB"):
            tracer.verify(spec(damaged, "a.json"))


def test_too_long_a_document_suggests_brief(tmp_path):
    with pytest.raises(tracer.InputError, match=r"limit is 300\s+.*--detail brief"):
        tracer.render(dense(70, 105, rule="bland"), tmp_path)
    assert list(tmp_path.iterdir()) == []
