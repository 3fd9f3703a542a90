"""In a set, each problem comes under just the rules that it would state on its own."""

import random
import re

import pytest

from tests.support.awkward import under_any_method
from tests.support.printed.pages import text_of
from tracer.readers.spec.settings.style import PRESETS

_TOPIC = re.compile(r"\*\*([A-Z][\w ]*)\.\*\* ")
_IF_IT_ARISES = {"Cycles", "Phase II"}


def rules_in(text):
    """By topic, up to the next topic, heading or grid."""
    _, *parts = _TOPIC.split(text)
    rules = zip(parts[::2], parts[1::2], strict=True)
    return {topic: rule.partition("#")[0].strip() for topic, rule in rules if topic != "Conclusion"}


@pytest.mark.parametrize("mode", ["sheet", "worksheet"])
@pytest.mark.parametrize("seed", range(12))
def test_the_shared_rules_and_a_problems_own_are_its_whole_rules(seed, mode):
    dice = random.Random(seed)
    usual = under_any_method(dice).spec()
    problems = [usual, usual, under_any_method(dice).spec(), under_any_method(dice).spec()]
    problems[dice.randrange(4)] = usual | {"style": dice.choice(list(PRESETS))}
    problems = [each | {"sensitivity": False} for each in problems]
    before, *texts = re.split(r"# Problem \d", text_of({"problems": problems}, mode))
    shared = rules_in(before)
    assert shared
    for problem, text in zip(problems, texts, strict=True):
        alone, own = rules_in(text_of(problem, mode)), rules_in(text)
        in_the_set = {topic: rule for topic, rule in (shared | own).items() if topic != "Task"}
        assert alone.items() <= in_the_set.items()
        assert in_the_set.keys() - alone.keys() <= _IF_IT_ARISES
        assert not own.items() & shared.items()
        assert not own.keys() & shared.keys() or "unless it has its own" in before
