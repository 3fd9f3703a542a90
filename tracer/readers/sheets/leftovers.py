"""Looks over what stands outside the programmes, so that no programme or part of one is lost."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise, takewhile

from tracer.model.errors import Fault
from tracer.readers.algebra.tokens import Tokens
from tracer.readers.algebra.vocabulary import Meaning, mentions
from tracer.readers.sheets.headless import headless_systems
from tracer.readers.sheets.passages import Passage
from tracer.readers.sheets.sentences import Sentence
from tracer.readers.sheets.shapes import Shape, is_a_sum, left_side, shape_of
from tracer.readers.sheets.source import Source
from tracer.readers.statements.domains import is_zero_or_one
from tracer.readers.statements.usage import Usage
from tracer.readers.tree import Faults

_IF_NOT = "If it is not to be solved, take it out of a copy of the file."
_END_IT = "If it does, put it among the constraints. If not, end them with a sign line."
_PART_IT = "If it does, put it before the sign line. If not, put some words before it."
_DOMAINS: tuple[Meaning, ...] = ("free", "integer", "binary", "non_positive")
_NEIGHBOURS = 2  # so many sentences after a programme may speak of it
_LEAD_IN = 6  # and so many before it


class Leftovers:
    """Reports what stands outside every programme, and may have been meant as part of one."""

    def __init__(self, source: Source, faults: Faults) -> None:
        self._source, self._faults = source, faults
        self._noted: set[int | None] = set()

    def programmes_among(self, parts: Sequence[Passage | Sentence]) -> list[Passage]:
        """The whole programmes. What is left is reported where it could matter."""
        programmes: list[Passage] = []
        between: list[Sentence] = []
        for part in parts:
            if isinstance(part, Sentence):
                between.append(part)
            elif not (part.has_constraints and part.objective):
                between += self._what_is_left_of(part, follows_one=bool(programmes))
            else:
                first = part.sentences[0]
                if part.opening.before:
                    between.append(first.with_tokens(part.opening.before))
                self._check_after(between, programmes[-1] if programmes else None)
                self._check_before(between, part)
                programmes.append(part)
                between = []
        self._check_after(between, programmes[-1] if programmes else None)
        return programmes

    def _error(self, sentence: Sentence, cause: str, fix: str) -> None:
        self._faults.add(Fault(cause, fix), self._source.at(sentence.tokens))

    def _note(self, sentence: Sentence, cause: str, fix: str | None = None) -> None:
        """Note a likely slip, unless its line already has a note."""
        at = self._source.at(sentence.tokens)
        if at.line not in self._noted:
            self._noted.add(at.line)
            self._faults.note_slip(Fault(cause, fix), at)

    def _what_is_left_of(self, half: Passage, follows_one: bool) -> Sequence[Sentence]:
        """The sentences of a "max" with no objective or no constraints: it may be a mere word."""
        first = half.sentences[0]
        is_in_prose = any(token.is_word for token in half.opening.before)
        is_a_variation = first.opens_item and follows_one
        if half.has_constraints:
            self._error(first, "no objective is read here", "Write it as in: maximize 3x + 2y.")
        elif not is_a_sum(half.objective):
            return half.sentences
        elif first.setting == "running" and (is_in_prose or is_a_variation):
            cause = "this objective has no constraints of its own, and is not read"
            self._note(first, cause, "To solve it, write the whole programme out.")
        else:
            fix = f"Put them right after it, with no other text between. {_IF_NOT}"
            self._error(first, "no constraints follow this objective", fix)
        return []

    def _check_after(self, sentences: Sequence[Sentence], programme: Passage | None) -> None:
        """The sentences that follow this programme, up to the next."""
        shapes = list(map(_shape_if_mathematics, sentences))
        known = programme.variables if programme else set()
        if (start := next(headless_systems(sentences, shapes, known), None)) is not None:
            cause = "these look like constraints, but no objective is read before them"
            fix = f"Start with a line such as: maximize 3x + 2y. {_IF_NOT}"
            self._error(sentences[start], cause, fix)
        elif programme:
            near = len(list(takewhile(_goes_on, sentences)))
            self._check_for_domains(sentences[: min(near, _NEIGHBOURS)])
            for index, (sentence, shape) in enumerate(zip(sentences, shapes, strict=True)):
                is_a_question = sentence.opens_item and programme.is_closed
                is_next = index == 0 and shape is not None and not is_a_question
                is_in_reach = is_next or (index < near and not programme.is_closed)
                is_near = index < max(near, _NEIGHBOURS)
                self._check_is_no_row(sentence, shape, programme, is_in_reach, is_near)
        for sentence in sentences:
            if _is_a_constraint(sentence) or (programme and _could_be_a_row(sentence, programme)):
                fix = "If it is of one, write that as max or min, the objective, and then its rows."
                self._note(sentence, "this is in no programme, and is not read", fix)

    def _check_is_no_row(
        self,
        sentence: Sentence,
        shape: Shape | None,
        programme: Passage,
        is_in_reach: bool,
        is_near: bool,
    ) -> None:
        end = f"the programme that ends on line {programme.last_line}"
        is_a_row = _could_be_a_row(sentence, programme)
        gives_a_value = shape and _variables(left_side(sentence.tokens), programme)  # as y = 1 does
        if is_a_row and is_in_reach:
            fix = _PART_IT if programme.is_closed else _END_IT
            self._error(sentence, f"it is not clear whether this belongs to {end}", fix)
        elif is_near and (is_a_row or gives_a_value):
            self._note(sentence, f"this is not read as a part of {end}")

    def _check_before(self, sentences: Sequence[Sentence], programme: Passage) -> None:
        """The few sentences that lead up to this programme."""
        near = list(_back_to_a_heading(sentences[-_LEAD_IN:]))
        if not any(mentions(row, *_DOMAINS) for row in programme.rows):
            self._check_for_domains(_back_to_an_item(near))
        start = f"the programme that starts on line {programme.first_line}"
        is_in_reach = not programme.is_closed
        for later, sentence in pairwise([programme.sentences[0], *near]):
            is_its_opening = sentence.tokens is programme.opening.before
            if later.opens_item and not is_its_opening:
                is_in_reach = False
            if not _could_be_a_row(sentence, programme):
                continue
            if is_in_reach:
                self._error(sentence, f"it is not clear whether this belongs to {start}", _END_IT)
            else:
                self._note(sentence, f"this is not read as a part of {start}")

    def _check_for_domains(self, neighbours: Iterable[Sentence]) -> None:
        for sentence in neighbours:
            tokens = sentence.tokens
            words = [token for token in tokens if token.is_word]
            has_zero_or_one = any(is_zero_or_one(tokens[i : i + 3]) for i in range(len(tokens)))
            if has_zero_or_one or mentions(words, *_DOMAINS, "whole", "sign"):
                cause = "this may say what the variables are, and is not read"
                self._note(sentence, cause, "If it does, add a line such as x1 free or x1 integer.")


def _goes_on(sentence: Sentence) -> bool:
    return sentence.setting != "heading" and not sentence.opens_item


def _back_to_a_heading(sentences: Sequence[Sentence]) -> Iterator[Sentence]:
    for sentence in reversed(sentences):
        yield sentence
        if sentence.setting == "heading":
            return


def _back_to_an_item(backwards: Sequence[Sentence]) -> Iterator[Sentence]:
    for sentence in backwards:
        yield sentence
        if sentence.opens_item:
            return


def _shape_if_mathematics(sentence: Sentence) -> Shape | None:
    if not sentence.has_relation:
        return None
    usage = Usage()
    usage.hear(sentence.bare)
    shape = shape_of(sentence.bare, usage)
    return None if shape.is_prose or shape.is_aside or shape.has_remark else shape


def _variables(tokens: Tokens, programme: Passage) -> list[str]:
    """Those of the programme's that stand here, or their vector; not a word that looks like one."""
    known = programme.variables
    has_formula = any(token.mode == "math" for token in tokens)
    names = (t.text for t in tokens if t.kind == "name" and not (has_formula and t.mode == "text"))
    return [name for name in names if name in known or f"{name}1" in known]


def _could_be_a_row(sentence: Sentence, programme: Passage) -> bool:
    tokens = sentence.tokens
    if not (variables := _variables(tokens, programme)):
        return False
    if sentence.has_inequality or any(token.text == "∈" for token in tokens):
        return True
    on_the_left = _variables(left_side(tokens), programme)
    is_one_equation = sum(token.text == "=" for token in tokens) == 1
    links_two = is_one_equation and len(set(variables)) > 1 and all(t.text != "," for t in tokens)
    return bool(on_the_left) and (links_two or is_a_sum(left_side(tokens)))


def _is_a_constraint(sentence: Sentence) -> bool:
    """Whether a sum is compared with a number, in whatever variables."""
    tokens = sentence.tokens
    limits = (
        i for i, t in enumerate(tokens[:-1]) if t.is_inequality and tokens[i + 1].kind == "number"
    )
    return any(is_a_sum(tokens[max(0, i - 6) : i]) for i in limits)
