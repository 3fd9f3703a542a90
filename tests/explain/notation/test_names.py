"""Names with subscripts and bars, as they are printed."""

import pytest

import tracer
from tests.support.engines import ENGINES
from tests.support.pages import pdf_text

SUM = r"\bar x_1 + \bar y + x_{1,12} + x_{11,2} + w_{1P} + x_\text{oak} + x_B"
KEYS = {"maximize": SUM, "subject_to": [f"{SUM} <= 4"], "form": "matrix"}


def test_they_are_set_as_mathematics(tmp_path):
    tex, html = (
        path.read_text(encoding="utf-8")
        for path in tracer.render(KEYS, tmp_path, formats=["tex", "html"])
    )
    in_tex = [r"\bar{x}_1", r"\bar{y}", "x_{1,12}", "x_{11,2}", "w_{1P}", r"x_{\mathit{oak}}"]
    assert [name for name in in_tex if name not in tex] == []
    assert "<msub><mi>w</mi><mi>1P</mi></msub>" in html.replace(' mathvariant="normal"', "")


def test_the_basic_vector_is_not_printed_like_a_variable(tmp_path):
    (with_x_b,) = tracer.render(KEYS, tmp_path, formats=["tex"], name="a")
    plain = KEYS | {"maximize": "x_A", "subject_to": ["x_A <= 4"]}
    (without,) = tracer.render(plain, tmp_path, formats=["tex"], name="b")
    assert ["x_{BV}" in path.read_text("utf-8") for path in (with_x_b, without)] == [True, False]


@pytest.mark.needs("pdftotext")
@pytest.mark.parametrize("engine", ENGINES)
def test_each_engine_sets_them_without_an_underscore(engine, tmp_path):
    text = pdf_text(tracer.render(KEYS, tmp_path, engine=engine, sensitivity=True)[0])
    assert ("1,12" in text.replace(" ", ""), "_" in text) == (True, False)
