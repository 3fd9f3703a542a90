"""From a document to its files: the `.tex`, the PDF, and a fragment with its preamble."""

import logging
from collections.abc import Collection, Iterable, Iterator
from pathlib import Path

from tracer.build.files import is_edited, refuse_to_replace, sealed, write_atomically
from tracer.build.latex import PROGRAMS, UnfitLatexError, installed_latex, run_latex
from tracer.document.blocks import Document
from tracer.model.errors import OutputError
from tracer.model.outputs import Order, Overrides
from tracer.readers.files import digest, digest_now
from tracer.readers.order import our_templates
from tracer.writers.latex import write_fragment, write_latex, write_macros
from tracer.writers.layout import laid_out

log = logging.getLogger("tracer")

PREAMBLE = "tracer-preamble.tex"


def _paths(folder: Path, stem: str, order: Order) -> tuple[Path, Path, Path, list[Path]]:
    """The PDF, the `.tex`, the fragment, and those of them that are wanted."""
    pdf, tex, fragment = (folder / f"{stem}{end}" for end in (".pdf", ".tex", "-fragment.tex"))
    formats = {"pdf": [pdf, tex], "tex": [tex], "fragment": [fragment]}
    wanted = (path for key, paths in formats.items() if key in order.formats for path in paths)
    return pdf, tex, fragment, list(dict.fromkeys(wanted))


def check_outputs(
    folder: Path, stems: Iterable[str], order: Order, inputs: Collection[Path]
) -> None:
    if not order.force:
        refuse_to_replace(
            (path for stem in stems for path in _paths(folder, stem, order)[3]), inputs
        )


def build(document: Document, folder: Path, stem: str, order: Order) -> list[Path]:
    """The `.tex` is written before the PDF, so that it is there to look at if LaTeX fails."""
    pdf, tex, fragment, paths = _paths(folder, stem, order)
    document = laid_out(document)
    if tex in paths:
        source = sealed(write_latex(document, order.overrides))
        if pdf not in paths and pdf.exists() and digest_now(tex) != digest(source.encode()):
            log.warning("%s is left as it was, and is now older than its .tex", pdf)
        write_atomically(tex, source.encode())
    if fragment in paths:
        write_atomically(fragment, sealed(write_fragment(document, order.overrides)).encode())
        paths.append(folder / PREAMBLE)
        if order.force or not is_edited(paths[-1]):  # it is there to be edited
            write_atomically(paths[-1], sealed(write_macros(order.overrides)).encode())
    if pdf in paths:
        try:
            content = _typeset(document, source, order)
        except OutputError as error:
            raise OutputError(f"{error}\n  The LaTeX source is kept as {tex}.") from None
        write_atomically(pdf, content)
    return paths


def _typeset(document: Document, tex: str, order: Order) -> bytes:
    if order.engine != "typst":
        try:
            if (program := installed_latex()) is None:
                raise UnfitLatexError(f"no LaTeX is installed ({', '.join(PROGRAMS)})")
            pdf = run_latex(program, tex, order.assets)
        except UnfitLatexError as lack:
            if order.engine == "latex":
                raise OutputError(f"{lack}\n  --engine typst needs nothing installed.") from None
            log.warning("%s, so the embedded Typst engine makes the PDF", lack)
        else:
            _note_unused(order.overrides, ".typ.j2", ".tex.j2", "LaTeX")
            return pdf
    from tracer.build.typst import run_typst
    from tracer.writers.typst import write_typst

    _note_unused(order.overrides, ".tex.j2", ".typ.j2", "Typst")
    return run_typst(write_typst(document, order.overrides), order.assets)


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
