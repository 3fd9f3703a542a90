import dataclasses
from pathlib import Path

import pytest
from msgspec.structs import replace

import tracer
from tests.support.cases import PROBLEMS
from tests.support.pages import sentences
from tracer.readers.spec.settings.style import PRESETS

HENS = PROBLEMS / "two-phases.yaml"


def test_a_style_file_extends_a_preset_and_lies_beside_its_spec(spec):
    spec(
        "extends: winston\npivot_mark: circle\nlanguage: es\nnames: {artificial: r}",
        "week/mine.yaml",
    )
    options = tracer.load(spec("minimize: x\nstyle: mine.yaml", "week/a.yaml")).options
    assert (options.style.pivot_mark, options.style.signs, options.language) == (
        "circle",
        "z-c",
        "es",
    )
    assert (options.names.surplus, options.names.artificial) == ("e", "r")


def test_everything_beats_the_style(spec):
    path = spec("defaults: {method: two-phase}\nproblems: [{minimize: x, names: {slack: u}}]")
    (read,) = tracer.load(path, style="vanderbei").problems
    options = read.options
    assert (options.method, options.names.slack, options.artificials) == (
        "two-phase",
        "u",
        "no-slack",
    )


def test_another_style_takes_its_defaults_with_it(spec):
    assert (
        tracer.load(spec("minimize: x\nstyle: chvatal"), style="taha").options.method == "two-phase"
    )


def test_a_term_changes_as_a_whole_word_in_any_case_and_number(spec):
    terms = "terms: {viável: factível, tableau: quadro, variável artificial: incógnita fictícia}"
    style = spec(f"extends: bazaraa\nlanguage: pt\n{terms}", "mine.yaml")
    text = sentences(HENS, style=style)
    assert ("viáve" in text, "tableau" in text.lower()) == (False, False)
    assert all(words in text for words in ("base factível", "Quadro final", "incógnitas fictícias"))
    assert "inviável" in sentences(PROBLEMS / "infeasible.yaml", style=style)


@pytest.mark.parametrize("preset", PRESETS)
def test_a_printed_preset_reads_back_the_same(run, preset):
    assert preset in run("style").stdout
    Path("mine.yaml").write_text(run("style", preset).stdout, encoding="utf-8")
    mine, ours = (tracer.load(HENS, style=style).options for style in ("mine.yaml", preset))
    assert dataclasses.replace(mine, style=replace(mine.style, name=preset)) == ours


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("extends: winsten", "mine.yaml:1: there is no style winsten"),
        ("\npivot: box", "Did you mean pivot_mark?"),
        ("pivot_mark: square", "Use one of: underline, box"),
        ("extends: mine.yaml", "in a circle"),
        ("extends: winston\nlayout: dictionary", "has the signs c-z"),
        ("terms: [a]", "must be a map"),
        ("objective_letter: zz", "one letter"),
    ],
)
def test_a_faulty_style(run, spec, text, words):
    result = run("solve", HENS, "--style", spec(text, "mine.yaml"))
    assert result.exit_code == 2
    assert words in result.stderr


def test_a_changed_style_file_rebuilds(run, spec):
    words = ("render", HENS, "--style", spec("extends: taha", "mine.yaml"), "--format", "tex")
    assert ["wrote" in run(*words).stderr for _ in range(2)] == [True, False]
    spec("extends: tucker", "mine.yaml")
    assert "wrote" in run(*words).stderr


def test_no_code_knows_a_preset_by_name():
    code = (path for path in Path(tracer.__file__).parent.rglob("*.py"))
    naming = {p.name for p in code for name in PRESETS if f'"{name}"' in p.read_text("utf-8")}
    assert naming == {"style.py"}  # the default
