import pylatex
import pytest

import tracer
from tests.support.cases import HOMEWORK, PROBLEMS
from tests.support.engines import compile_alone
from tests.support.pages import pdf_pages, pdf_text

pytestmark = pytest.mark.needs("pdflatex", "pdftotext")

BAKERY = PROBLEMS / "bakery.yaml"
# Names that a lecturer may well have taken, before our preamble or after it.
BEFORE = r"\newcommand{\name}{Ada}\usepackage{array,xcolor}\newcolumntype{L}{>{\bfseries}c}"
AFTER = r"\newcommand{\step}{my step}\newenvironment{tableau}{}{}\newenvironment{result}{}{}"


def host(folder, kind, body, after="", before=BEFORE):
    path = folder / "notes.tex"
    path.write_text(
        rf"\documentclass{kind}\usepackage{{lmodern}}{before}\input{{tracer-preamble}}{AFTER}{after}"
        rf"\begin{{document}}{body}\end{{document}}"
    )
    return compile_alone(path, complaints="Overfull.*")


@pytest.mark.parametrize(
    "kind",
    [
        "{article}",
        "[twocolumn]{article}",
        "[parskip=half]{scrartcl}",
        "[parskip=full,twocolumn]{scrartcl}",
    ],
)
def test_in_an_article(kind, tmp_path):
    modes = ["handout", "worksheet", "key"]
    written = tracer.render(HOMEWORK, tmp_path, modes=modes, formats=["fragment"])
    assert len(written) == 4
    inputs = "".join(rf"\input{{{path.stem}}}" for path in written if "fragment" in path.name)
    own = r"\name, \step. \begin{tabular}{L}\ifdim\emergencystretch<9em still mine\fi\end{tabular}"
    text = pdf_text(host(tmp_path, kind, f"{inputs} {own}"))
    assert all(words in text for words in ("Iteration 1", "Conclusion", "Path 2", "still mine"))


def test_in_beamer(tmp_path):
    tracer.render(BAKERY, tmp_path, modes=["slides", "handout"], formats=["fragment"])
    body = r"\input{bakery-slides-fragment}"
    body += r"\begin{frame}[allowframebreaks]{Mine}\input{bakery-fragment}\end{frame}"
    pages = pdf_pages(host(tmp_path, "{beamer}", body))
    assert sum("Iteration 1" in page for page in pages) == 4 + 1
    assert "Optimal:" in pages[-1]


def test_a_worksheet_in_beamer_keeps_its_grids(tmp_path):
    tracer.render(PROBLEMS / "drive-out.yaml", tmp_path, modes=["worksheet"], formats=["fragment"])
    body = r"\begin{frame}[allowframebreaks]{Mine}\input{drive-out-worksheet-fragment}\end{frame}"
    assert "Tableau 7" in pdf_text(host(tmp_path, "{beamer}", body))


def test_text_stays_text_in_a_hosts_old_fonts(tmp_path):
    spec = {"statement": 'a <b> | "c" -- d_e', "minimize": "x"}
    tracer.render(spec, tmp_path, formats=["fragment"])
    assert 'a <b> | "c" -- d' in pdf_text(host(tmp_path, "{article}", r"\input{problem-fragment}"))


@pytest.mark.parametrize("name", ["pivot", "sxpivot"])
def test_a_mark_and_a_colour_can_be_redefined(name, tmp_path):
    tracer.render(BAKERY, tmp_path, formats=["fragment"])
    own = rf"\renewcommand{{\{name}}}[1]{{[#1]}}\definecolor{{sxlit}}{{HTML}}{{FF0000}}"
    body = r"\input{bakery-fragment}\extractcolorspec{sxlit}\spec\detokenize\expandafter{\spec}"
    text = pdf_text(host(tmp_path, "{article}", body, own, before=""))
    assert "[4]" in text
    assert "1,0,0" in text


def test_a_lecturers_own_commands_with_our_marks_names_stay_apart(tmp_path):
    tracer.render(BAKERY, tmp_path, formats=["fragment"])
    own = r"\newcommand{\pivot}{swivel}\newcommand{\lit}[1]{book}"
    text = pdf_text(host(tmp_path, "{article}", r"\input{bakery-fragment} \pivot", before=own))
    assert (text.count("swivel"), text.count("book")) == (1, 0)


def test_xcolor_can_be_loaded_with_options_after_us(tmp_path):
    tracer.render(BAKERY, tmp_path, formats=["fragment"])
    late = r"\usepackage[dvipsnames,table]{xcolor}"
    body = r"\input{bakery-fragment}\textcolor{BrickRed}{brick}"
    assert "brick" in pdf_text(host(tmp_path, "{article}", body, late, before=""))


def test_a_preamble_whose_marks_have_only_their_short_names_still_serves(tmp_path):
    _, preamble = tracer.render(BAKERY, tmp_path, formats=["fragment"])
    forgotten = r"\let\sxpivot\undefined\renewcommand{\pivot}[1]{[#1]}"
    preamble.write_text(preamble.read_text() + forgotten)
    assert "[4]" in pdf_text(host(tmp_path, "{article}", r"\input{bakery-fragment}"))


def test_an_edited_preamble_is_kept(tmp_path):
    _, preamble = tracer.render(BAKERY, tmp_path, formats=["fragment"])
    preamble.write_text("mine")
    tracer.render(BAKERY, tmp_path, formats=["fragment"], rule="bland")
    assert preamble.read_text() == "mine"


def test_in_pylatex(tmp_path):
    notes = pylatex.Document(page_numbers=False)
    tracer.append_to(notes, tracer.solve(BAKERY))
    with notes.create(pylatex.Section("Marking")) as section:
        tracer.append_to(section, PROBLEMS / "unbounded.yaml", mode="key")
    notes.generate_tex(str(tmp_path / "notes"))
    text = pdf_text(compile_alone(tmp_path / "notes.tex", complaints="Overfull.*"))
    assert text.index("Optimal:") < text.index("Marking") < text.index("Unbounded:")
