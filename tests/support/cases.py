"""The specs that are kept in the repository."""

from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
PROBLEMS = ROOT / "problems"
LECTURES = ROOT / "tests" / "cases" / "lectures"
REPORTS = ROOT / "tests" / "cases" / "reports"


def each_spec(*folders):
    """Runs a test once for each spec in the folders, as `path`."""
    paths = [path for folder in folders for path in sorted(folder.glob("*.yaml"))]
    assert paths
    return pytest.mark.parametrize("path", paths, ids=lambda p: f"{p.parent.name}/{p.stem}")


def pivots_of(trace):
    return [(step.entering, step.leaving) for step in trace.steps if step.is_pivot]
