"""Each order is judged from the JSON traces of the specs that the command wrote."""

import json
from fractions import Fraction
from itertools import combinations, permutations
from pathlib import Path

import pytest
from sympy import Matrix

import tracer
from tests.support.cases import PROBLEMS, pivots_of
from tracer.exercises.blemishes import fingerprint
from tracer.model.exact.big_m import cost_from_text, parts


@pytest.fixture
def generated(run):
    def specs(flags, folder="out"):
        result = run("generate", *flags.split(), "-o", folder)
        assert result.exit_code == 0, result.stderr
        return sorted(Path(folder).glob("*.yaml"))

    return specs


def seen_in(steps):
    """From the tableaux alone, with none of the recorded reasons."""
    seen = {"phase-one"} if any(name[0] == "y" for name in steps[0]["columns"]) else set()
    for step in steps:
        if step["kind"] == "drop-row":
            seen.add("redundant-row")
        if step["kind"] == "pivot":
            rows = [list(map(Fraction, row)) for row in step["tableau"][1:]]
            j = step["columns"].index(step["entering"]) + 1
            ratios = sorted(row[0] / row[j] for row in rows if row[j] > 0)
            seen |= {"tie"} if ratios[1:2] == ratios[:1] else set()
            seen |= {"degenerate"} if ratios[0] == 0 else set()
    last = steps[-1]
    if last["phase"] == 2 and not last["entering"]:
        costs = zip(last["columns"], last["tableau"][0][1:], strict=True)
        if any(cost == "0" and name not in last["basis"] for name, cost in costs):
            seen.add("alternative-optima")
    return seen


@pytest.mark.parametrize(
    ("size", "steps", "outcome", "flags", "shown"),
    [
        ((2, 2), 2, "optimal", "", ""),
        ((3, 3), 3, "optimal", "--with tie", "tie"),
        ((4, 4), 5, "optimal", "", ""),
        ((3, 3), 3, "optimal", "--with degenerate", "degenerate"),
        ((3, 4), 3, "optimal", "--with tie --with degenerate", "tie degenerate"),
        ((2, 3), 3, "optimal", "--with phase-one --rule bland", "phase-one"),
        ((4, 3), 3, "optimal", "--with redundant-row", "redundant-row phase-one tie"),
        ((3, 2), 2, "optimal", "--with alternative-optima", "alternative-optima"),
        ((3, 3), 2, "infeasible", "", "phase-one"),
        ((3, 3), 2, "unbounded", "--rule steepest-edge", ""),
        ((3, 3), 3, "optimal", "--method big-m", "phase-one"),
    ],
)
def test_an_order_is_met(size, steps, outcome, flags, shown, generated, caplog):
    order = f"--variables {size[0]} --constraints {size[1]} --steps {steps} --outcome {outcome}"
    paths = generated(f"{order} {flags} --max-denominator 4 --count 6")
    assert len(paths) == 6
    for trace in map(tracer.solve, paths):
        saved, problem = json.loads(trace.to_json()), trace.problem
        assert (len(problem.names), len(problem.constraints)) == size
        assert (saved["status"], len(pivots_of(trace))) == (outcome, steps)
        assert seen_in(saved["steps"]) == set(shown.split())
        cells = (a for step in saved["steps"] for row in step["tableau"] for a in row)
        assert max(p.denominator for a in cells for p in parts(cost_from_text(a))) <= 4
        a = Matrix([[c.coefficients.get(x, 0) for x in problem.names] for c in problem.constraints])
        assert all(entry.is_integer and abs(entry) <= 9 for entry in a)
        assert all(any(a.col(j)) for j in range(a.cols))
        assert all(a[pair, :].rank() == 2 for pair in map(list, combinations(range(a.rows), 2)))
    assert caplog.messages == []


@pytest.mark.parametrize("method", ["dual", "auxiliary"])
def test_the_solving_options_are_written_into_the_specs(method, generated, spec):
    style = spec("extends: taha", "mine.yaml")
    for path in generated(f"--method {method} --steps 3 --style {style} --language pt --count 2"):
        trace = tracer.solve(path)
        assert (trace.options.method, trace.options.style.name) == (method, "mine")
        assert (len(pivots_of(trace)), trace.problem.title[:9]) == (3, "Exercício")


def test_a_reordered_or_scaled_problem_is_the_same_exercise():
    def marked(costs, *rows):
        keys = {"maximize": costs, "A": [row[1:] for row in rows], "b": [row[0] for row in rows]}
        return fingerprint(tracer.load(keys).problem)

    ours = marked([3, 5], [8, 1, 2], [9, 3, 1])
    assert ours == marked([10, 6], [18, 2, 6], [8, 2, 1]) == marked([6, 5], [8, 2, 2], [9, 6, 1])
    assert ours != marked([3, 5], [8, 1, 2], [10, 3, 1])


def test_no_exercise_is_another_in_disguise(generated):
    forms = []
    for path in generated("--variables 2 --constraints 2 --max-denominator 2 --count 60"):
        problem = tracer.load(path).problem
        lines = [problem.objective, *(row.coefficients for row in problem.constraints)]
        scales = [sum(problem.objective.values()), *(row.upper for row in problem.constraints)]
        scaled = [
            [t.get(x, 0) / s for x in problem.names] for t, s in zip(lines, scales, strict=True)
        ]
        turned = ([[row[j] for j in order] for row in scaled] for order in permutations(range(2)))
        forms.append(str(min([costs, *sorted(rows)] for costs, *rows in turned)))
    assert len(set(forms)) == 60


def test_equations_leave_more_than_one_point(generated):
    paths = generated("--variables 2 --constraints 3 --steps 3 --with phase-one --count 25")
    equations = (sum(c.fixed for c in tracer.load(path).problem.constraints) for path in paths)
    assert max(equations) == 1


def test_a_seed_gives_the_same_exercises_everywhere(generated):
    first, other = (generated(f"--steps 3 --with tie --seed {n}", f"{n}")[0] for n in (1, 2))
    assert "maximize: 5 x1 + 7 x2 + 6 x3" in first.read_text()
    assert first.read_text() != other.read_text()


@pytest.mark.parametrize(
    ("flags", "words"),
    [
        ("--outcome unbounded --with alternative-optima", "has no optima"),
        ("--variables 2 --constraints 2 --steps 20", "Lower --steps"),
        ("--variables 2 --constraints 2 --steps 6", "Change --steps"),
        ("--with ties", "Did you mean tie?"),
        ("--count 0", "from 1 to 500"),
        ("--method dual --rule steepest-edge", "the dual method picks a row"),
        (f"--like {PROBLEMS / 'bakery.yaml'} --steps 2", "cannot go with like"),
        ("--family klee-minty --steps 2", "cannot go with --family"),
    ],
)
def test_an_impossible_order_says_what_to_loosen(flags, words, run):
    result = run("generate", *flags.split())
    assert (result.exit_code, words in result.stderr) == (2, True)
    assert not Path("exercises").exists()


def test_an_edited_exercise_is_not_replaced(generated, run):
    (path,) = generated("")
    assert generated("") == [path]
    path.write_text("mine")
    assert (run("generate", "-o", "out").exit_code, path.read_text()) == (2, "mine")


@pytest.mark.parametrize("name", ["cycling", "free-and-bounded", "chosen-pivots", "dual-simplex"])
def test_variants_keep_the_shape_and_the_path(name, generated):
    def shape(trace):
        sums = (trace.problem.objective, *(row.coefficients for row in trace.problem.constraints))
        signs = [{x: a > 0 for x, a in terms.items()} for terms in sums]
        sides = [[(s, limit > 0) for s, limit in row.sides] for row in trace.problem.constraints]
        return signs, sides, trace.problem.variables, trace.status, pivots_of(trace)

    original = tracer.solve(PROBLEMS / f"{name}.yaml")
    traces = list(map(tracer.solve, generated(f"--like {PROBLEMS / name}.yaml --count 3")))
    assert [shape(trace) for trace in traces] == [shape(original)] * 3
    assert len({str(trace.standard_form) for trace in (original, *traces)}) == 4


def test_a_whole_solution_stays_whole_beside_prices_that_are_kept(generated, run):
    run("new", "desks.yaml")
    solutions = [tracer.solve(each).solution for each in generated("--like desks.yaml --count 5")]
    assert {value.denominator for solution in solutions for value in solution.values()} == {1}


def test_the_story_stays_true(generated, spec, caplog):
    story = r"A desk earns $\(c[desks]\), less \(-c[2]\); \(A[wood, desks]\) of \(b[1]\); 20 hours."
    keys = "max: 60 desks - 2.5 waste\nst: {wood: 8 desks - waste <= 48, time: 2 desks <= 20}"
    path = spec(f"statement: {story}\n{keys}")
    assert tracer.load(path).problem.statement.startswith(r"A desk earns $\(60\), less \(2.5\);")
    for variant in generated(f"--like {path} --count 4"):
        problem = tracer.load(variant).problem
        wood, time = problem.constraints
        assert rf"$\({problem.objective['desks']}\)" in problem.statement
        assert rf"\({wood.coefficients['desks']}\) of \({wood.upper}\)" in problem.statement
        assert time.upper == 20
    assert "may speak of 20" in caplog.text


def test_numbers_in_a_name_a_percentage_or_a_foreword_are_kept(spec):
    spec("max: 7 x + 3 y\nst: {flour (24 kg): 4 x + 2 y <= 24, mix: x <= 0.25 (x + y)}", "a.yaml")
    course = spec("statement: At most 25% is x.\nproblems: [generate: {like: a.yaml, count: 4}]")
    for drawn in tracer.load(course).problems:
        flour, mix = drawn.problem.constraints
        assert (flour.upper, mix.coefficients) == (24, {"x": 0.75, "y": -0.25})


def test_a_reference_to_nothing(spec):
    with pytest.raises(tracer.InputError, match=r":2: (?s:.*)Did you mean desks\?"):
        tracer.load(spec("max: desks\nstatement: \\(c[desk]\\)"))


@pytest.mark.parametrize("size", [1, 3, 6])
def test_klee_minty(size, generated):
    (path,) = generated(f"--family klee-minty --variables {size}")
    assert len(pivots_of(tracer.solve(path))) == 2**size - 1
