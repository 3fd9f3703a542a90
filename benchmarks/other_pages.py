"""Prints a digest of each of many pages, none of them a test's, for `mutations.py` to compare."""

import hashlib
import logging
import random

from tests.support.awkward import under_any_method
from tests.support.cases import HOMEWORK, MIDTERM, PROBLEMS, specs_in
from tests.support.printed.pages import page
from tests.support.printed.transcript import transcript
from tests.support.questions import asked
from tracer.readers.spec.settings.style import PRESETS

MODES = ("handout", "handout", "worksheet", "key", "slides")
MODES_OF_PARTS = (*MODES, "sheet")
SEEDS = range(10_000, 10_500)
SEEDS_OF_PARTS = range(20_000, 20_060)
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
    for path in (*specs_in(PROBLEMS), HOMEWORK, MIDTERM):
        for mode in dict.fromkeys(MODES_OF_PARTS):
            show(path, mode)
    for seed in SEEDS:
        dice = random.Random(seed)
        keys = under_any_method(dice).spec() | dice.choice(LOOKS)
        show(keys, dice.choice(MODES), style=dice.choice(list(PRESETS)))
    for seed in SEEDS_OF_PARTS:
        dice = random.Random(seed)
        keys = asked(dice).spec(practice=dice.random() < 0.5)
        show(keys, dice.choice(MODES_OF_PARTS))
