"""Typesets real pages with every engine, and reads them back."""

import re
import subprocess
from pathlib import Path

import pytest

import tracer
from tests.support.cases import LECTURES, PROBLEMS, REPORTS, each_spec
from tests.support.hard_to_set import HARD_TO_SET, SPECIAL
from tests.support.pages import least_margin, pdf_pages, pdf_text

pytestmark = pytest.mark.needs("pdftotext")

ENGINES = ["typst", pytest.param("latex", marks=pytest.mark.needs("pdflatex"))]
PROGRAMS = [
    pytest.param(program, marks=pytest.mark.needs(program))
    for program in ("pdflatex", "xelatex", "lualatex")
]
MARGIN = 19.5  # millimetres; an italic letter may lean out of the 20


def compiled(source, program, folder):
    """The PDF from one pass over the `.tex` alone, which must bring no complaint."""
    (tex,) = tracer.render(source, folder, formats=["tex"])
    flags = ["-no-shell-escape", "-interaction=nonstopmode", "-halt-on-error", "-recorder"]
    subprocess.run([program, *flags, tex.name], cwd=folder, check=True, capture_output=True)
    log = tex.with_suffix(".log").read_text(errors="replace")
    assert re.findall(r"Overfull.*|Missing character.*|Rerun.*|LaTeX Font Warning.*", log) == []
    return tex.with_suffix(".pdf")


@pytest.mark.needs("pdflatex")
@each_spec(PROBLEMS, LECTURES, REPORTS)
def test_both_engines_set_each_iteration_inside_the_margins(path, tmp_path):
    trace = tracer.solve(path)
    pivots = sum(step.is_pivot for step in trace.steps) if trace.options.detail == "full" else 0
    typst = tracer.render(path, tmp_path / "typst", engine="typst")[0]
    for pdf in (compiled(path, "pdflatex", tmp_path), typst):
        text = pdf_text(pdf)
        assert f"{trace.status.title()}:" in text
        assert len(set(re.findall(r"Iteration (\d+)", text))) == pivots
        assert least_margin(pdf) > MARGIN


@pytest.mark.parametrize("program", PROGRAMS[1:])
@pytest.mark.parametrize("name", ["two-phases", "lexicographic", "free-and-bounded", "unbounded"])
def test_the_other_latex_programs(name, program, tmp_path):
    assert "Certificate" in pdf_text(compiled(PROBLEMS / f"{name}.yaml", program, tmp_path))


@pytest.mark.parametrize("program", [*PROGRAMS, "typst"])
@pytest.mark.parametrize("name", HARD_TO_SET)
def test_nothing_is_cut_off(name, program, tmp_path):
    if program == "typst":
        pdf = tracer.render(HARD_TO_SET[name], tmp_path, engine="typst")[0]
    else:
        pdf = compiled(HARD_TO_SET[name], program, tmp_path)
    assert least_margin(pdf) > MARGIN
    assert "Optimal:" in pdf_text(pdf)
    if name == "special-characters":
        assert SPECIAL.replace(" ", "") in pdf_text(pdf).replace(" ", "")


@pytest.mark.parametrize("engine", ENGINES)
def test_a_tableau_stays_on_the_page_of_its_heading(engine, tmp_path):
    pages = pdf_pages(tracer.render(PROBLEMS / "cycling.yaml", tmp_path, engine=engine)[0])
    assert len(pages) > 2
    for page in pages:
        headings = re.findall(r"(?m)^ *Iteration \d+  ", page)
        assert len(headings) == len(re.findall(r"ratio +row operation", page))


@pytest.mark.needs("pdfinfo")
@pytest.mark.parametrize("engine", ENGINES)
@pytest.mark.parametrize("paper", ["a4", "letter"])
def test_paper(paper, engine, tmp_path):
    pdf = tracer.render(PROBLEMS / "bakery.yaml", tmp_path, engine=engine, paper=paper)[0]
    assert f"({paper})" in subprocess.check_output(["pdfinfo", pdf], text=True).lower()


@pytest.mark.needs("pdflatex", "dpkg")
def test_only_the_promised_debian_packages_are_read(tmp_path):
    pdf = compiled(HARD_TO_SET["special-characters"], "pdflatex", tmp_path)
    read = set(re.findall(r"INPUT (/usr/share/.*)", pdf.with_suffix(".fls").read_text()))
    files = [str(Path(name).resolve()) for name in read if not name.endswith(".cnf")]
    found = subprocess.run(["dpkg", "--search", *files], capture_output=True, text=True).stdout
    owners = set(re.findall(r"(?m)^([\w-]+):", found))
    promised = {"texlive-latex-recommended", "texlive-pictures", "lmodern"}
    assert owners - promised == {"texlive-base", "texlive-latex-base"}  # which those bring along
