import pytest

import tracer


def test_a_flag_beats_the_entry_beats_the_file_beats_the_defaults(spec):
    spec("minimize: x\nties: first-row\nartificials: all\nmax_pivots: 2", "week/a.yaml")
    path = spec(
        "defaults: {rule: bland, ties: lexicographic, artificials: no-slack, max_pivots: 1}\n"
        "problems:\n"
        "  - {file: week/a.yaml, artificials: needed, max_pivots: 3, title: Mine}\n"
        "  - {maximize: y, points: 2.5}\n"
    )
    first, second = tracer.load(path, max_pivots=4).problems
    options = first.options
    assert (options.rule, options.ties, options.artificials) == ("bland", "first-row", "needed")
    assert (options.max_pivots, options.points, first.problem.title) == (4, None, "Mine")
    assert (second.options.ties, second.options.points) == ("lexicographic", 2.5)


def test_faults_of_the_set_and_of_its_files_come_at_once(spec):
    diet = spec("title: Diet\nminimize: x y", "diet.yaml")
    path = spec(
        "rule: bland\n"
        "problems:\n"
        "  - diet.yaml\n"
        "  - deit.yaml\n"
        "  - {minimize: x, points: many}\n"
        "  - spec.yaml\n"
        "  - points: 3\n"
    )
    with pytest.raises(tracer.InputError) as caught:
        tracer.load(path)
    expected = [
        (path, 1, "goes under defaults"),
        (path, 4, "Did you mean diet.yaml?"),
        (path, 5, "points must be a number"),
        (path, 6, "cannot hold another set"),
        (path, 7, "not a problem"),
        (diet, 2, "not linear"),
    ]
    for fault, (file, line, words) in zip(caught.value.faults, expected, strict=True):
        assert (fault.file, fault.line) == (str(file), line)
        assert words in str(fault)


def test_an_illegal_pivot_is_placed_where_it_was_written(run, spec):
    spec("maximize: x\nsubject_to: [x <= 1]", "a.yaml")
    path = spec("problems:\n  - a.yaml\n  - {file: a.yaml, pivots: [y]}")
    assert f"{path}:3: problem 2 of the set: pivot 1" in run("solve", path).stderr


def test_the_traces_of_a_set_are_saved_and_audited(run, spec):
    saved = run("solve", spec("problems: [{minimize: x}, {maximize: x}]"), "--json").stdout
    result = run("verify", spec(saved, "traces.json"))
    assert result.exit_code == 0
    assert "problem 2: unbounded" in result.stderr


def test_one_problem_of_a_set_has_its_own_file(run, spec):
    path = spec("problems: [{minimize: x}, {maximize: x}]")
    assert "spec-2.tex" in run("render", path, "--problem", 2, "--format", "tex").stderr
    assert "no problem 3" in run("render", path, "--problem", 3).stderr
