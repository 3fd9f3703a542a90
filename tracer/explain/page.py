"""What the mode, and a problem's place in its set, mean for the blocks that are made for it."""

from enum import IntEnum

from msgspec import Struct

from tracer.document.text import Blank, Revealed, Text
from tracer.explain.notation.words import Field, as_text


class Stage(IntEnum):
    """The order in which a slide reveals a step, after its bare tableau."""

    ENTERING = 2
    RATIOS = 3
    PIVOT = 4


class Page(Struct, frozen=True):
    """What the mode and the place in a set mean for a problem's blocks.

    `number` is the problem's in a set. All the pages of a set share one `stated_rules`.

    A slide `is_staged`. A worksheet, like its key, `is_students_work`. On a page that
    `checks_entries`, each blank knows its answer.
    """

    number: int | None = None
    is_staged: bool = False
    is_students_work: bool = False
    checks_entries: bool = False
    has_figures: bool = False
    stated_rules: dict[Text, int | None] = {}

    def family(self, kind: str) -> str:
        """Grids share their widths only within one problem."""
        return f"{kind} {self.number}"

    def revealed(self, stage: Stage, text: Text) -> Text:
        """The text, which a slide holds back until this stage."""
        return (Revealed(stage.value, text),) if self.is_staged and text else text

    def stage(self, stage: Stage) -> int:
        """The stage from which a block is shown."""
        return stage.value if self.is_staged else 1

    def blank(self, width: float, answer: Field | None) -> Blank:
        if self.checks_entries and answer is not None:
            return Blank(width, as_text(answer))
        return Blank(width)

    def claim_rule(self, rule: Text) -> int | None:
        """Notes that this problem has the rule. Returns the earlier one that states it, if any."""
        first = self.stated_rules.setdefault(rule, self.number)
        return None if first == self.number else first
