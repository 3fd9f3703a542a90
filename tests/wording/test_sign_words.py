"""Three phrases of the catalogue print as "positive" or "negative", and often as the same one.

A page then cannot show that the wrong one was written, so each is held against its noun.
"""

import re

from tracer.explain.notation.words import catalogue

SIGN = re.compile(r"<(improving|limiting|raising)>")


def sentences():
    entries = dict(catalogue("en"))
    del entries["grammar"], entries["phrases"]
    for entry in entries.values():
        for form in [entry] if isinstance(entry, str) else entry.values():
            yield from form.split(". ")


def right_phrase(sentence, sign):
    if not sentence[sign.end() :].startswith((" entry", " pivot")):
        return "improving" if "<cost" in sentence else None
    return "limiting" if sentence.startswith("{column}") else "raising"


def test_a_cost_improves_a_column_limits_and_a_row_raises():
    signs = [(sentence, sign) for sentence in sentences() for sign in SIGN.finditer(sentence)]
    assert {sign[1] for _, sign in signs} == {"improving", "limiting", "raising"}
    assert [text for text, sign in signs if sign[1] != right_phrase(text, sign)] == []
