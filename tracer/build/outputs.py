"""From a document to its `.tex` and its PDF."""

import logging
from collections.abc import Collection
from pathlib import Path

from tracer.build.files import refuse_if_edited, sealed, write_atomically
from tracer.build.latex import PROGRAMS, UnfitLatexError, installed_latex, run_latex
from tracer.document.blocks import Document
from tracer.model.errors import OutputError
from tracer.model.outputs import Engine, Format
from tracer.writers.latex import write_latex
from tracer.writers.layout import laid_out

log = logging.getLogger("tracer")


def build(
    document: Document,
    folder: Path,
    stem: str,
    formats: Collection[Format],
    engine: Engine,
    force: bool,
) -> list[Path]:
    """The `.tex` is always written, and first, so that it is there to look at if LaTeX fails."""
    tex_path, pdf_path = folder / f"{stem}.tex", folder / f"{stem}.pdf"
    if not force:
        refuse_if_edited(tex_path)
    document = laid_out(document)
    tex = sealed(write_latex(document))
    write_atomically(tex_path, tex.encode())
    if "pdf" not in formats:
        return [tex_path]
    try:
        pdf = _typeset(document, tex, engine)
    except OutputError as error:
        raise OutputError(f"{error}\n  The LaTeX source is kept as {tex_path}.") from None
    write_atomically(pdf_path, pdf)
    return [pdf_path, tex_path]


def _typeset(document: Document, tex: str, engine: Engine) -> bytes:
    if engine != "typst":
        try:
            if (program := installed_latex()) is None:
                raise UnfitLatexError(f"no LaTeX is installed ({', '.join(PROGRAMS)})")
            return run_latex(program, tex)
        except UnfitLatexError as lack:
            if engine == "latex":
                raise OutputError(f"{lack}\n  --engine typst needs nothing installed.") from None
            log.warning("%s, so the embedded Typst engine makes the PDF", lack)
    from tracer.build.typst import run_typst
    from tracer.writers.typst import write_typst

    return run_typst(write_typst(document))
