"""The specs that are kept in the repository."""

from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
PROBLEMS = ROOT / "problems"
CASES = ROOT / "tests" / "cases"
LECTURES = CASES / "lectures"
REPORTS = CASES / "reports"
TEXTBOOK = CASES / "textbook"
TYPED = CASES / "typed"
WORDING = CASES / "wording"
HOMEWORK = PROBLEMS / "homework.yaml"
LAST_YEAR = PROBLEMS / "last-year.tex"
MIDTERM = PROBLEMS / "midterm.yaml"
QUIZ = PROBLEMS / "quiz.yaml"


def specs_in(folder):
    """The files that hold one problem each."""
    return [path for path in sorted(folder.glob("*.yaml")) if path not in (HOMEWORK, MIDTERM, QUIZ)]


def each_spec(*folders):
    """Runs a test once for each spec in the folders, as `path`."""
    paths = [path for folder in folders for path in specs_in(folder)]
    assert paths
    return pytest.mark.parametrize("path", paths, ids=lambda p: f"{p.parent.name}/{p.stem}")


def pivots_of(trace):
    return [(step.entering, step.leaving) for step in trace.steps if step.is_pivot]
