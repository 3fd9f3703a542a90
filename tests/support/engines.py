"""Runs the typesetting engines as a user would."""

import re
import subprocess

import pytest

import tracer

_COMPLAINTS = r"Overfull.*|Missing character.*|Rerun to.*|LaTeX Font Warning.*"

ENGINES = ["typst", pytest.param("latex", marks=pytest.mark.needs("pdflatex"))]
PROGRAMS = [
    pytest.param(program, marks=pytest.mark.needs(program))
    for program in ("pdflatex", "xelatex", "lualatex")
]


def compile_alone(tex, program="pdflatex", complaints=_COMPLAINTS):
    """The PDF from one pass over the `.tex`, which must bring no complaint."""
    flags = ["-no-shell-escape", "-interaction=nonstopmode", "-halt-on-error", "-recorder"]
    finished = subprocess.run([program, *flags, tex.name], cwd=tex.parent, capture_output=True)
    log = tex.with_suffix(".log").read_text(errors="replace")
    assert finished.returncode == 0, log[-1500:]
    assert re.findall(complaints, log) == []
    return tex.with_suffix(".pdf")


def typeset(source, program, folder, mode="handout", **options):
    """`program` is typst or one of LaTeX's."""
    if program == "typst":
        return tracer.render(source, folder / "typst", modes=[mode], engine="typst", **options)[0]
    (tex,) = tracer.render(source, folder, modes=[mode], formats=["tex"], **options)
    return compile_alone(tex, program)
