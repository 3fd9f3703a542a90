"""Specs that strain a page."""

import random

SPECIAL = r'50% of $5 & #1 \input{x} a_b ~ "q" -- <<a>> #panic() [c] @d *e*'
_DAYS = ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"]


def dense(rows, columns, **options):
    numbers = random.Random(rows)
    return {
        "maximize": [numbers.randint(1, 9) for _ in range(columns)],
        "A": [[numbers.randint(1, 9) for _ in range(columns)] for _ in range(rows)],
        "b": [numbers.randint(10, 99) for _ in range(rows)],
        "relations": ["<="] * rows,
        **options,
    }


HARD_TO_SET = {
    "wide": dense(3, 30),
    "wide-matrices": dense(2, 30, form="matrix", sensitivity=True),
    "tall": dense(45, 2, detail="brief", paper="letter"),
    "long-numbers": {
        "maximize": f"{'123456789' * 5} x + 1e120 y",
        "subject_to": [f"1/{'987654321' * 3} x + 3 y <= 4e60", "7 x + y <= 1e-70"],
    },
    "long-sums": {
        "minimize": " + ".join(f"145.25 {day}" for day in _DAYS),
        "subject_to": [f"{' + '.join(_DAYS[:i] + _DAYS[i + 2 :])} >= {9 + i}" for i in range(7)],
        "detail": "brief",
    },
    "long-text": {
        "title": "A title that goes on " * 8,
        "course": "A course " * 15,
        "author": "An author " * 12,
        "statement": "https://example.org/" + "path/" * 60 + " and so on." * 900,
        "maximize": f"{'name' * 25} + y",
        "subject_to": [{"a constraint " * 12: f"{'name' * 25} + 2 y <= 4"}],
    },
    "special-characters": {
        "title": SPECIAL,
        "statement": rf"{SPECIAL} Let \(α + 2.5e3 feijão <= 1/2\).",
        "maximize": "3 α + 2 feijão + a_b",
        "subject_to": [{"[%] $": "α + feijão + a_b <= 4"}],
    },
    "no-columns": {"minimize": "x", "bounds": ["x = 2"]},
}
