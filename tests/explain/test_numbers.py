from tests.support.pages import sentences

THIRDS = {"maximize": "x + y", "subject_to": ["5 x <= 18", "3 y <= 2", "1/3 x <= 9"]}


def test_decimals_are_exact_and_other_fractions_stay():
    text = sentences(THIRDS, numbers="decimal")
    assert "x = 3.6, y = 2/3, z = 64/15" in text
    assert "rounded" not in text


def test_with_places_the_page_says_so_and_the_problem_stays_exact():
    stated, _, work = sentences(THIRDS, places=2).partition("rounded to 2 decimal places")
    assert "1/3 x" in stated
    assert "x = 3.6, y = 0.67, z = 4.27" in work


def test_a_decimal_comma_brings_semicolons():
    text = sentences(THIRDS, numbers="decimal", decimal_mark="comma")
    assert "(x; y) = (3,6; 0); z = 3,6" in text
    assert "x, y ≥ 0" in text
