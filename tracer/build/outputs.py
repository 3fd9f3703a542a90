"""From a document to its files: the `.tex`, the PDF, a fragment with its preamble, a web page."""

import logging
from collections.abc import Collection, Iterable, Iterator
from pathlib import Path

from tracer.build.files import is_edited, refuse_to_replace, write_atomically, write_sealed
from tracer.build.latex import PROGRAMS, UnfitLatexError, installed_latex, run_latex
from tracer.document.blocks import Document
from tracer.layout.fitting import laid_out
from tracer.model.errors import OutputError
from tracer.model.outputs import PREAMBLE, Format, Overrides, Request
from tracer.readers.files import digest_now
from tracer.readers.request import our_templates
from tracer.writers.latex.document import write_fragment, write_latex, write_macros

log = logging.getLogger("tracer")


_ENDINGS: dict[Format, tuple[str, ...]] = {
    "pdf": (".pdf", ".tex"),
    "tex": (".tex",),
    "fragment": ("-fragment.tex",),
    "html": (".html",),
}


def _paths(folder: Path, stem: str, request: Request) -> dict[str, Path]:
    """The files that are wanted, by the endings of their names."""
    endings = (end for key, ends in _ENDINGS.items() if key in request.formats for end in ends)
    return {end: folder / f"{stem}{end}" for end in endings}


def check_outputs(
    folder: Path, stems: Iterable[str], request: Request, inputs: Collection[Path]
) -> None:
    if not request.force:
        paths = (path for stem in stems for path in _paths(folder, stem, request).values())
        refuse_to_replace(paths, inputs)


def build(document: Document, folder: Path, stem: str, request: Request) -> list[Path]:
    paths = _paths(folder, stem, request)
    if page := paths.get(".html"):
        from tracer.writers.html.document import write_html

        write_sealed(page, write_html(document, request.overrides))
    if paths.keys() == {".html"}:
        return [*paths.values()]
    document = laid_out(document)
    if fragment := paths.get("-fragment.tex"):
        write_sealed(fragment, write_fragment(document, request.overrides))
        paths[PREAMBLE] = folder / PREAMBLE
        if request.force or not is_edited(paths[PREAMBLE]):  # it is there to be edited
            write_sealed(paths[PREAMBLE], write_macros(request.overrides))
    if tex := paths.get(".tex"):
        _tex_and_pdf(document, tex, request)
    return [*paths.values()]


def _tex_and_pdf(document: Document, tex: Path, request: Request) -> None:
    """The `.tex` is written before the PDF, so that it is there to look at if LaTeX fails."""
    pdf, before = tex.with_suffix(".pdf"), digest_now(tex)
    source = write_sealed(tex, write_latex(document, request.overrides))
    if "pdf" in request.formats:
        try:
            content = _typeset(document, source, request)
        except OutputError as error:
            raise OutputError(f"{error}\n  The LaTeX source is kept as {tex}.") from None
        write_atomically(pdf, content)
    elif pdf.exists() and before != digest_now(tex):
        log.warning("%s is left as it was, and is now older than its .tex", pdf)


def _typeset(document: Document, tex: str, request: Request) -> bytes:
    if request.engine != "typst":
        try:
            if (program := installed_latex()) is None:
                raise UnfitLatexError(f"no LaTeX is installed ({', '.join(PROGRAMS)})")
            pdf = run_latex(program, tex, request.assets, is_ours=not request.overrides)
        except UnfitLatexError as lack:
            if request.engine == "latex":
                raise OutputError(f"{lack}\n  --engine typst needs nothing installed.") from None
            log.warning("%s, so the embedded Typst engine makes the PDF", lack)
        else:
            _note_unused(request.overrides, ".typ.j2", ".tex.j2", "LaTeX")
            return pdf
    from tracer.build.typst import run_typst
    from tracer.writers.typst.document import write_typst

    _note_unused(request.overrides, ".tex.j2", ".typ.j2", "Typst")
    return run_typst(write_typst(document, request.overrides), request.assets)


def _note_unused(overrides: Overrides, unused: str, used: str, engine: str) -> None:
    changed = {path.name: path for path in _changed(overrides)}
    for name, path in changed.items():
        if name.endswith(unused) and (twin := name.replace(unused, used)) not in changed:
            log.warning("%s is not in the PDF: %s made it, and uses %s", path, engine, twin)


def _changed(overrides: Overrides) -> Iterator[Path]:
    ours = {file.name: file for file in our_templates()}
    for path, source in overrides:
        if source.splitlines() != ours[path.name].read_text(encoding="utf-8").splitlines():
            yield path
