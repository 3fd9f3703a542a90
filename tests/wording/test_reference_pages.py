"""Pages as they were when they were last read. `pytest -m wording --refresh-pages` rewrites them.

Read the difference before you commit it: a reference only keeps what was true when it was read.
"""

import json
import textwrap
from dataclasses import replace
from functools import cache
from itertools import pairwise, product
from pathlib import Path
from tempfile import TemporaryDirectory
from unittest.mock import patch

import pytest
import yaml
from click.testing import CliRunner

import tracer
from tests.support.cases import ROOT
from tests.support.printed.pages import page
from tests.support.printed.transcript import transcript, words
from tracer.browser.pivoting import turn_of, verdict_on
from tracer.cli import main
from tracer.document.blocks import Paragraph, leaves
from tracer.document.figure import Figure
from tracer.explain.by_hand import by_hand
from tracer.explain.notation.words import Words, catalogue
from tracer.model.facts.by_hand import Objection

FOLDER = Path(__file__).with_name("pages")
TOPICS = yaml.safe_load(FOLDER.with_suffix(".yaml").read_bytes())


def generated(flags):
    flags = [str(ROOT / flag if str(flag).endswith(".yaml") else flag) for flag in flags]
    with TemporaryDirectory() as folder:
        assert CliRunner().invoke(main, ["generate", *flags, "-o", folder]).exit_code == 0
        (written,) = Path(folder).glob("*.yaml")
        return f"{yaml.safe_load(written.read_bytes())['title']}\n"


def pivoted_by_hand(keys, in_full):
    """The page with a hint, and then one objection of each kind that its entries meet."""
    turn = turn_of(tracer.load(keys))
    texts = [transcript(by_hand(turn), in_full=in_full)]
    step = turn.so_far.steps[-1]
    entries = product(range(len(step.columns)), range(len(step.basis)))
    verdicts = (verdict_on(turn, f"{j} {i}") for j, i in entries)
    objections = {each.reason: each for each in verdicts if isinstance(each, Objection)}
    for document in (
        by_hand(turn, hints=2),
        *(by_hand(turn, each) for each in objections.values()),
    ):
        said = [block for block in leaves(document.blocks[-1:]) if isinstance(block, Paragraph)]
        texts.append(transcript(replace(document, blocks=(said[0],))).partition("\n")[2])
    return "".join(texts)


def printed(entry, topic):
    if "generate" in entry:
        return generated(entry["generate"])
    keys = dict(entry)
    mode, file = keys.pop("mode", "handout"), keys.pop("file", None)
    in_full = keys.pop("in_full", False)
    if mode == "by-hand":
        return pivoted_by_hand(keys, in_full)
    document = page(ROOT / file, mode, **keys) if file else page(keys, mode)
    if topic == "figures":
        pairs = pairwise(leaves(document.blocks))
        figures = tuple(block for pair in pairs if isinstance(pair[0], Figure) for block in pair)
        return transcript(replace(document, blocks=figures), with_shapes=True)
    return transcript(document, in_full=in_full)


@cache
def pages(topic):
    """Their text, and each entry of the English catalogue that made it onto one of them."""
    texts, on_a_page, say = [], set(), Words.__call__

    def noting(self, key, count=None, **fields):
        text = say(self, key, count, **fields)
        form = "one" if count == 1 else "other"
        said.append((key if isinstance(catalogue("en")[key], str) else f"{key}: {form}", text))
        return text

    for entry in TOPICS[topic]:
        said = []
        with patch.object(Words, "__call__", noting):
            text = printed(entry, topic)
        heading = textwrap.fill(json.dumps(entry).replace('"', ""), 98)
        texts.append(f"{'=' * 98}\n{heading}\n{'=' * 98}\n{text}")
        if "language" not in entry:
            on_a_page |= {key for key, words_said in said if stands_in(words_said, text)}
    return "\n".join(texts), on_a_page


def stands_in(said, text):
    """An entry may be looked up and never printed. Its formulas are respelt, so words decide."""
    flat = " ".join(text.replace("\n│", "\n").split())
    pieces = (words((piece,)).strip(", ") for piece in said if isinstance(piece, str))
    return all(" ".join(piece.split()) in flat for piece in pieces)


@pytest.mark.parametrize("topic", TOPICS)
def test_the_pages_are_as_they_were_read(topic, request):
    text, reference = pages(topic)[0], FOLDER / f"{topic}.txt"
    if request.config.getoption("--refresh-pages"):
        reference.write_text(text, encoding="utf-8", newline="\n")
    assert text.splitlines() == reference.read_text(encoding="utf-8").splitlines()


def test_every_entry_of_the_english_catalogue_is_on_a_page():
    entries = dict(catalogue("en"))
    del entries["grammar"]
    phrases, text = entries.pop("phrases"), " ".join(pages(topic)[0] for topic in TOPICS)
    wanted = {
        key if isinstance(entry, str) else f"{key}: {form}"
        for key, entry in entries.items()
        for form in ("one", "other")
    }
    assert sorted(wanted.difference(*(pages(topic)[1] for topic in TOPICS))) == []
    assert [phrase for phrase, (singular, *_) in phrases.items() if singular not in text] == []


def test_no_reference_is_left_over():
    assert {path.stem for path in FOLDER.iterdir()} == set(TOPICS)
