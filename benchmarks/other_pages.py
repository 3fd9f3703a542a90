"""Prints a digest of each of many pages, none of them a test's, for `mutations.py` to compare."""

import hashlib
import logging
import random

from tests.support.awkward import under_any_method
from tests.support.cases import HOMEWORK, PROBLEMS, specs_in
from tests.support.printed.pages import page
from tests.support.printed.transcript import transcript
from tracer.readers.spec.settings.style import PRESETS

MODES = ("handout", "handout", "worksheet", "key", "slides")
SEEDS = range(10_000, 10_500)
LOOKS = [
    *[{}] * 4,
    {"detail": "brief"},
    {"detail": "result"},
    {"places": 1},
    {"places": 2, "decimal_mark": "comma"},
    {"hints": "faded"},
    {"practice": True},
]


def show(source: object, mode: str, **options: object) -> None:
    text = transcript(page(source, mode, **options), in_full=True, with_shapes=True)
    print(hashlib.sha256(text.encode()).hexdigest())


if __name__ == "__main__":
    logging.disable()
    for path in (*specs_in(PROBLEMS), HOMEWORK):
        for mode in dict.fromkeys(MODES):
            show(path, mode)
    for seed in SEEDS:
        dice = random.Random(seed)
        keys = under_any_method(dice).spec() | dice.choice(LOOKS)
        show(keys, dice.choice(MODES), style=dice.choice(list(PRESETS)))
