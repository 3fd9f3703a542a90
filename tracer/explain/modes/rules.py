"""Prints the rules of a question's parts, each of them no more often than it must be."""

from collections.abc import Collection, Iterator, Sequence

from tracer.document.blocks import Paragraph
from tracer.document.metrics import width
from tracer.document.text import Styled, Text
from tracer.explain.modes.placed import PlacedPart, PlacedQuestion
from tracer.explain.notation.words import Words, joined

# A topic's name, and all its rules as one text.
Rule = tuple[str, Text]

# These name no variable of a problem, and so can hold for one that does not need them.
_GENERAL = ("enter", "leave", "between", "dual")
_SHORT = 18  # ems: a rule that is sooner repeated than looked up


def rules_of(placed: PlacedPart) -> list[Rule]:
    """The topics on which a part has something to say."""
    rules = ((topic.name, joined(topic.rules)) for topic in placed.part.rules())
    return [(name, text) for name, text in rules if text]


def rule_paragraph(say: Words, name: str, text: Text) -> Paragraph:
    """A topic's rules, led by its name."""
    return Paragraph(joined([_topic(say, name), text]), hanging=True)


def rule_paragraphs(
    placed: PlacedPart, earlier: dict[Rule, str], stated: Collection[Rule] = ()
) -> Iterator[Paragraph]:
    """Those that the document has not `stated` for all. `earlier` has each rule's first part."""
    say = placed.part.say
    topics_by_part: dict[str, list[Text]] = {}
    for rule in rules_of(placed):
        if rule in stated:
            continue
        name, text = rule
        first = earlier.setdefault(rule, placed.letter)
        if first == placed.letter or width(text) < _SHORT:
            yield rule_paragraph(say, name, text)
        else:
            topics_by_part.setdefault(first, []).append(_topic(say, name))
    for letter, topics in topics_by_part.items():
        yield Paragraph(joined([*topics, say("part.as_in", letter=letter)]), hanging=True)


def _topic(say: Words, name: str) -> Text:
    return (Styled("strong", say(f"worksheet.topic.{name}")),)


def rules_of_the_set(questions: Sequence[PlacedQuestion]) -> list[Rule]:
    """The rules that several problems state, and on whose topic no problem says otherwise."""
    of_parts = [
        (question.page.number, dict(rules))
        for question in questions
        for part in question.parts
        if (rules := rules_of(part))
    ]
    shared = []
    for name in dict.fromkeys(name for _, rules in of_parts for name in rules):
        stating = [(number, rules[name]) for number, rules in of_parts if name in rules]
        numbers, texts = (set(each) for each in zip(*stating, strict=True))
        # A part with pivots, but with no rule on the topic, would wrongly come under it.
        left_out = [rules for _, rules in of_parts if name not in rules and "enter" in rules]
        if len(numbers) > 1 and len(texts) == 1 and (name in _GENERAL or not left_out):
            shared.append((name, stating[0][1]))
    return shared
