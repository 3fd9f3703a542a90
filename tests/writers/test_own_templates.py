import shutil
from pathlib import Path

import pytest
import typst

from tests.support.cases import PROBLEMS, ROOT
from tests.support.engines import ENGINES
from tests.support.pages import pdf_text

BAKERY = PROBLEMS / "bakery.yaml"


def test_a_copy_of_ours_changes_nothing_and_replaces_nothing(run):
    run("templates", "mine")
    run("render", BAKERY, "--format", "tex", "-o", "ours")
    assert run("render", BAKERY, "--format", "tex", "--templates", "mine").exit_code == 0
    assert Path("output/bakery.tex").read_bytes() == Path("ours/bakery.tex").read_bytes()
    Path("mine/latex/title.tex.j2").write_text("edited")
    run("templates", "mine")
    assert Path("mine/latex/title.tex.j2").read_text() == "edited"


@pytest.mark.parametrize("folder", ["templates", "templates/latex/mine"])
def test_a_copy_never_goes_into_ours(run, folder):
    before = sorted((ROOT / "templates").rglob("*"))
    result = run("templates", ROOT / folder)
    assert (result.exit_code, "own templates" in result.stderr) == (2, True)
    assert sorted((ROOT / "templates").rglob("*")) == before


@pytest.mark.needs("pdftotext")
@pytest.mark.parametrize("mode", ["key", "slides"])
@pytest.mark.parametrize("engine", ENGINES)
def test_a_letterhead_with_a_logo(run, spec, engine, mode):
    spec(r"\includegraphics[height=9mm]{art/logo} Maths Dept\par", "mine/latex/letterhead.tex.j2")
    spec('#image("art/logo.png", height: 9mm) Maths Dept', "mine/letterhead.typ.j2")
    Path("mine/art").mkdir()
    shutil.copy(ROOT / "docs/pictures/handout.png", "mine/art/logo.png")
    result = run("render", BAKERY, "--templates", "mine", "--engine", engine, "--mode", mode)
    pdf = Path(f"output/bakery-{mode}.pdf")
    assert result.stderr == f"wrote {pdf}\n"
    assert pdf_text(pdf).startswith("Maths Dept")
    assert b"/Image" in pdf.read_bytes()


@pytest.mark.needs("pdftotext")
@pytest.mark.parametrize("engine", ENGINES)
def test_a_logo_that_is_a_pdf(run, spec, engine):
    spec(r"\includegraphics[height=9mm]{logo.pdf}\par", "mine/latex/letterhead.tex.j2")
    spec('#image("logo.pdf", height: 9mm)', "mine/typst/letterhead.typ.j2")
    typst.compile(b"#set page(width: auto, height: auto)\nCrest", output="mine/logo.pdf")
    assert run("render", BAKERY, "--templates", "mine", "--engine", engine).exit_code == 0
    assert "Crest" in pdf_text(Path("output/bakery.pdf"))


def test_a_template_for_the_other_engine_gets_a_note(run, spec):
    spec("Maths Dept", "mine/letterhead.tex.j2")
    result = run("render", BAKERY, "--templates", "mine", "--engine", "typst")
    assert "Typst made it, and uses letterhead.typ.j2" in result.stderr


@pytest.mark.parametrize(
    ("name", "source", "words"),
    [
        ("titel.tex.j2", "", "Did you mean title.tex.j2?"),
        ("title.tex.j2", "\n<% if %>", "title.tex.j2:2: the template cannot"),
        ("title.tex.j2", "\n\n<< document.titel >>", "title.tex.j2:3: the template cannot"),
        ("title.tex.j2", "<< 1|nothing >>", "title.tex.j2:1: the template cannot"),
        ("title.tex.j2", "<< 1|text >>", "title.tex.j2:1: the template cannot"),
        ("notes.txt", "", "no templates here"),
    ],
)
def test_a_faulty_template(run, spec, name, source, words):
    spec(source, f"mine/{name}")
    result = run("render", BAKERY, "--templates", "mine", "--format", "tex")
    assert result.exit_code == 2
    assert words in result.stderr
