import json

import pytest

from tests.support.cases import LECTURES, PROBLEMS
from tests.support.engines import ENGINES
from tests.support.pages import pdf_text


@pytest.fixture
def compare(run):
    return lambda *words: json.loads(run("compare", *words, "--json").stdout)


def test_three_pivots_though_two_edges(compare):
    found = compare(LECTURES / "chosen-pivots.yaml")
    assert (found["fewest_pivots"], found["vertex_graph"]["distance"]) == (3, 2)
    assert found["vertex_graph"] | {"distance": 0} == {
        "vertices": 5,
        "edges": 9,
        "diameter": 2,
        "distance": 0,
    }
    points = [list(move["point"].values()) for move in found["chosen_pivots"]["path"]]
    assert points == [["10", "0", "0"], ["0", "0", "10"], ["4", "4", "4"]]


def test_klee_minty(compare):
    found = compare(PROBLEMS / "klee-minty.yaml")
    pivots = {each["rule"]: each["pivots"] for each in found["rules"]}
    assert (pivots["dantzig"], pivots["greatest-improvement"], found["fewest_pivots"]) == (7, 1, 1)
    assert found["vertex_graph"] == {"vertices": 8, "edges": 12, "diameter": 3, "distance": 1}


def test_the_perturbed_cube_visits_every_vertex(compare):
    path = compare(PROBLEMS / "perturbed-cube.yaml")["chosen_pivots"]["path"]
    assert len({tuple(move["point"].values()) for move in path} | {("1/4", "1/16", "1/64")}) == 8


def test_cycling_is_reported_by_rule(compare):
    rules = {each["rule"]: each for each in compare(PROBLEMS / "cycling.yaml")["rules"]}
    assert (rules["dantzig"]["cycled"], rules["bland"]["cycled"]) == (True, False)
    assert rules["dantzig"]["degenerate_pivots"] >= 6


def test_operations_counted_by_hand(compare, spec):
    forms = compare(spec("maximize: 3 x\nsubject_to: [2 x <= 8]"))["forms"]
    # Tableau: 8/2, then 3 times 4 and 3 times 1/2; the slack's 1 needs no arithmetic.
    assert forms[0] == {"form": "tableau", "inverse": None, "operations": 3, "stored_numbers": 6}
    # Revised: 8/2 for x_B, then p = -3 times 1/2.
    assert (forms[1]["operations"], forms[1]["stored_numbers"]) == (2, 4)


@pytest.mark.parametrize("name", ["big-m", "auxiliary", "dual-simplex", "two-phases", "infeasible"])
def test_no_rule_beats_the_fewest_pivots(compare, name):
    found = compare(PROBLEMS / f"{name}.yaml")
    assert 0 < found["fewest_pivots"] <= min(each["pivots"] for each in found["rules"])


def test_in_the_terminal(run):
    assert "diameter 3" in run("compare", PROBLEMS / "klee-minty.yaml").stdout


@pytest.mark.needs("pdftotext")
@pytest.mark.parametrize("engine", ENGINES)
def test_as_a_page(run, engine):
    run("compare", PROBLEMS / "klee-minty.yaml", "-o", "out", "--engine", engine)
    assert "Dantzig 7 0 no optimal" in pdf_text("out/klee-minty-compare.pdf")


@pytest.mark.parametrize("words", [["--sensitivity"], ["--sensitivity", "true"]])
def test_sensitivity_is_a_switch_that_may_take_a_value(run, words):
    assert "sensitivity" in json.loads(
        run("solve", *words, PROBLEMS / "bakery.yaml", "--json").stdout
    )
