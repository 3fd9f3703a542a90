"""Finds constraints that have no objective before them, as when "maximize" is misspelt."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from tracer.readers.algebra.vocabulary import SENSES, mentions, phrase_end
from tracer.readers.sheets.sentences import Sentence
from tracer.readers.sheets.shapes import Shape, is_a_sum, left_side


def headless_systems(
    sentences: Sequence[Sentence], shapes: Sequence[Shape | None], known: set[str]
) -> Iterator[int]:
    """Where each system of constraints with no objective starts.

    Prose has no shape, and `known` are the last programme's variables.
    """
    for index in range(len(sentences)):
        if _is_subject_to_before_rows(sentences, shapes, index):
            yield index
    indices = range(len(sentences))
    for is_mathematics, run in groupby(indices, key=lambda index: shapes[index] is not None):
        members = list(run)
        has_signs = any((shape := shapes[i]) and shape.is_a_sign_line for i in members)
        if is_mathematics and _is_a_system([sentences[i] for i in members], has_signs, known):
            yield members[0]


def _is_subject_to_before_rows(
    sentences: Sequence[Sentence], shapes: Sequence[Shape | None], index: int
) -> bool:
    sentence, lead_in = sentences[index], sentences[max(0, index - 1) : index + 1]
    follows_a_sense = any(mentions(each.tokens, *SENSES) for each in lead_in)
    opens_with_it = phrase_end(sentence.bare, 0, "subject_to") is not None
    if not (opens_with_it or (follows_a_sense and mentions(sentence.bare, "subject_to"))):
        return False
    holds_a_row = sentence.has_inequality and (follows_a_sense or shapes[index] is not None)
    return holds_a_row or any(shapes[index + 1 : index + 2])


def _is_a_system(run: Sequence[Sentence], has_signs: bool, known: set[str]) -> bool:
    tokens = [token for sentence in run for token in sentence.tokens]
    has_sum = any(is_a_sum(left_side(sentence.tokens)) for sentence in run)
    if not has_sum or sum(token.is_inequality for token in tokens) < 2:
        return False
    names = {token.text for token in tokens if token.kind == "name" and not token.is_word}
    is_working = any(token.text.startswith(("\\", "→")) for token in tokens)
    # More rows in the last programme's variables are a question or a solution, and get a note.
    return not names <= known or (has_signs and not is_working)
