import pytest

import tracer
from tests.support.pages import document, sentences

THIRDS = {"maximize": "x + y", "subject_to": ["5 x <= 18", "3 y <= 2", "1/3 x <= 9"]}


def test_decimals_are_exact_and_other_fractions_stay():
    text = sentences(THIRDS, numbers="decimal")
    assert "x = 3.6, y = 2/3, z = 64/15" in text
    assert "rounded" not in text


def test_with_places_the_page_says_so_and_the_problem_stays_exact():
    stated, _, work = sentences(THIRDS, places=2).partition("rounded to 2 decimal places")
    assert "1/3 x" in stated
    assert "x = 3.6, y = 2/3 ≈ 0.67, z = 64/15 ≈ 4.27" in work


def test_a_decimal_comma_brings_semicolons():
    text = sentences(THIRDS, numbers="decimal", decimal_mark="comma")
    assert "(x; y) = (3,6; 0); z = 3,6" in text
    assert "x, y ≥ 0" in text


def test_rounding_leaves_the_working_and_the_proof_true():
    sevenths = {"maximize": "4 x1 + 3 x2", "subject_to": ["x1 + 3 x2 <= 7", "7 x1 + x2 <= 9"]}
    text = sentences(sevenths, places=1)
    assert all(words in text for words in ("R2 ← 1/7 R2", "(9/7)/(1/7) = 9", "times 0.85"))


def test_in_portuguese_less_than_two_points_are_singular():
    pages = (document(THIRDS, "key", points=1.5, language=each) for each in ("pt", "es"))
    assert [page.subtitle[-1] for page in pages] == [" ponto", " puntos"]


def test_fractions_beat_a_specs_places_but_cannot_go_with_them():
    assert "x = 18/5" in sentences(THIRDS | {"places": 2}, numbers="fraction")
    with pytest.raises(tracer.InputError, match="Keep only one"):
        tracer.load(THIRDS, numbers="fraction", places=2)
