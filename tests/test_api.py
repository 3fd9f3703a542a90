from fractions import Fraction

import pytest

import tracer
from tests.support.cases import PROBLEMS

BAKERY = PROBLEMS / "bakery.yaml"


def test_a_path_a_spec_and_a_trace_render_alike(tmp_path):
    sources = [BAKERY, str(BAKERY), tracer.load(BAKERY), tracer.solve(BAKERY)]
    written = [
        tracer.render(source, tmp_path / str(i), formats=["tex"])[0]
        for i, source in enumerate(sources)
    ]
    assert len({(path.name, path.read_bytes()) for path in written}) == 1


def test_a_saved_trace_opens_whole(tmp_path):
    text = tracer.solve(PROBLEMS / "two-phases.yaml").to_json()
    (tmp_path / "trace.json").write_text(text, encoding="utf-8")
    assert tracer.verify(tmp_path / "trace.json").to_json() == text


@pytest.mark.parametrize(
    ("keywords", "fix"),
    [
        ({"rules": "bland"}, "rule"),
        ({"engine": "typs"}, "typst"),
        ({"formats": ["pdfs"]}, "pdf"),
        ({"format": "html"}, "formats"),
    ],
)
def test_a_wrong_keyword_is_an_input_error(tmp_path, keywords, fix):
    with pytest.raises(tracer.InputError, match=f"Did you mean {fix}"):
        tracer.render(BAKERY, tmp_path, **keywords)


def test_each_steps_tableau_gives_its_rows_of_fractions():
    *_, last = tracer.solve(BAKERY).tableaux()
    assert (last.basis, last.columns) == (("rolls", "buns"), ("rolls", "buns", "s1", "s2"))
    assert list(last.matrix)[:2] == [(42, 0, 0, Fraction(1, 2), 3), (2, 1, 0, Fraction(1, 2), -1)]


@pytest.mark.parametrize(
    ("key", "largest"),
    [("max_pivots", 10**15 - 1), ("reinvert", 10**9 - 1), ("places", 12), ("seed", 10**18 - 1)],
)
def test_a_whole_number_has_its_upper_bound(key, largest):
    assert getattr(tracer.load(BAKERY, **{key: largest}).options, key) == largest
    with pytest.raises(tracer.InputError, match=f"{key} must be a whole number"):
        tracer.load(BAKERY, **{key: largest + 1})
