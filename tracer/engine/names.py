"""Names for the added variables."""

import re
from collections.abc import Collection, Sequence
from itertools import chain, count

from tracer.model.problem import Problem, Relation
from tracer.model.settings.options import Names


def slack_names(
    problem: Problem, relations: Sequence[Relation], names: Names
) -> tuple[str | None, ...]:
    """The slack or surplus of each row."""
    letters = _slack_letters(problem, names)
    return numbered([letters.get(relation) for relation in relations], problem.names)


def next_slack_name(
    problem: Problem, relation: Relation, names: Names, taken: Collection[str], rows: int
) -> str:
    """The slack or surplus of a row that comes after so many `rows`, numbered as theirs are."""
    letter = _slack_letters(problem, names)[relation]
    goes_by_rows = _highest_index(letter, problem.names) is None
    return f"{letter}{max(_highest_index(letter, taken) or 0, rows if goes_by_rows else 0) + 1}"


def _slack_letters(problem: Problem, names: Names) -> dict[Relation, str]:
    x1_to_xn = {f"x{j + 1}" for j in range(len(problem.names))}
    slack = names.slack or ("x" if set(problem.names) == x1_to_xn else "s")
    return {"<=": slack, ">=": names.surplus or slack}


def auxiliary_name(names: Names, taken: Collection[str]) -> str:
    """The name of the single auxiliary variable: the chosen letter or x, and a 0, if free."""
    letters = chain([names.artificial or "x", "y", "a"], ("a" * size for size in count(2)))
    return next(name for letter in letters if (name := f"{letter}0") not in taken)


def numbered(letters: Sequence[str | None], taken: Collection[str]) -> tuple[str | None, ...]:
    """Number each row's letter by its row, or onwards where that letter is already in use.

    >>> numbered(["s", None, "s"], ["x1", "x2"]), numbered(["x", None, "x"], ["x1", "x2"])
    (('s1', None, 's3'), ('x3', None, 'x4'))
    """
    last = {letter: _highest_index(letter, taken) for letter in set(letters) if letter}
    names: list[str | None] = []
    for row, letter in enumerate(letters, 1):
        if letter is None:
            names.append(None)
        elif (index := last[letter]) is None:
            names.append(f"{letter}{row}")
        else:
            last[letter] = index + 1
            names.append(f"{letter}{index + 1}")
    return tuple(names)


def _highest_index(letter: str, taken: Collection[str]) -> int | None:
    pattern = re.compile(re.escape(letter) + "([0-9]+)")
    return max((int(match[1]) for match in map(pattern.match, taken) if match), default=None)
