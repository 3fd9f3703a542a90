"""For a whole class: one PDF of each mode to print, and a table of answers for the marker."""

import csv
import io
import logging
import re
from collections.abc import Iterator, Sequence
from pathlib import Path

from tracer.batch.run import Report
from tracer.build.files import write_atomically
from tracer.model.errors import Fault, InputError
from tracer.model.outputs import Request, stem_for
from tracer.readers.files import digest, digest_now

_HEADINGS = ("id", "name", "problem", "outcome", "objective", "solution", "pivots")


def write_for_the_class(
    reports: Sequence[Report], output: Path, request: Request, delimiter: str
) -> Iterator[Path]:
    """Write the files that cover a whole class, and yield their paths.

    `reports` are those of one input, one a student.
    """
    name = reports[0].job.name.parent
    stems = tuple(report.job.name.name for report in reports)
    if others := sorted(f for f in (output / name).glob("[!.]*_*") if not f.name.startswith(stems)):
        logging.getLogger("tracer").warning(
            "%s and any like it are left from another roster", others[0]
        )
    for mode in request.modes if "pdf" in request.formats else ():
        path = output / f"{stem_for(str(name), mode)}.pdf"
        write_atomically(
            path, _merged(path.stem, [(str(r.job.student), r.outputs[mode][0]) for r in reports])
        )
        yield path
    path, record = output / f"{name}-answers.csv", output / ".tracer" / f"{name}-answers.sha256"
    table = _answers(reports, delimiter)
    ours = (None, digest(table), record.read_text(encoding="ascii") if record.exists() else None)
    if not request.force and digest_now(path) not in ours:  # it may hold marks by now
        fix = "Move it, or replace it with --force."
        raise InputError(Fault("this file was edited, and is left as it is", fix, file=str(path)))
    write_atomically(path, table)
    write_atomically(record, digest(table).encode())
    yield path


def _merged(name: str, parts: Sequence[tuple[str, Path]]) -> bytes:
    from pypdf import PdfReader, PdfWriter
    from pypdf.generic import NameObject, TextStringObject

    writer, merged = PdfWriter(), io.BytesIO()
    for title, path in parts:
        writer.append(path, outline_item=title, import_outline=False)
        if len(writer.pages) % 2:  # printed on both sides, no leaf may hold two students
            writer.add_blank_page()
    first = PdfReader(parts[0][1])
    writer.add_metadata({"/Title": name})
    writer.root_object[NameObject("/Lang")] = first.root_object.get("/Lang", TextStringObject(""))
    writer.write(merged)
    return merged.getvalue()


def _answers(reports: Sequence[Report], delimiter: str) -> bytes:
    table = io.StringIO()
    writer = csv.writer(table, delimiter=delimiter, quoting=csv.QUOTE_ALL)
    writer.writerow(_HEADINGS)
    for report in reports:
        assert report.job.student
        assert report.summary
        who = _inert(report.job.student.id), _inert(report.job.student.name)
        writer.writerows([*who, k, *row] for k, row in enumerate(report.summary.answers, 1))
    return table.getvalue().encode("utf-8-sig")  # without the mark, Excel garbles accents


def _inert(text: str) -> str:
    """No part of it can start a formula, even in a spreadsheet that cuts it at other delimiters.

    >>> _inert("=1+1"), _inert("Ann-Marie;@x")
    ("'=1+1", "Ann-Marie;'@x")
    """
    return re.sub(r'(^|[,;"])(?=\s*[-=+@\uff0d\uff1d\uff0b\uff20])', r"\1'", text)
