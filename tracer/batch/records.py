"""Remembers what each document was made from, in a hidden folder among the outputs."""

import os
from collections.abc import Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from functools import cache
from pathlib import Path

import msgspec

from tracer.batch.plan import Job
from tracer.build.files import is_edited, write_atomically
from tracer.build.latex import installed_latex
from tracer.model.exact.numbers import to_text
from tracer.model.folders import OUR_TEMPLATES, PACKAGE
from tracer.model.outputs import Mode, Request, stem_for
from tracer.model.solves.integer import outcome_of
from tracer.model.solves.steps import Pivot
from tracer.model.solves.trace import Trace
from tracer.readers.files import Digests, digest, digest_now


class Summary(msgspec.Struct, frozen=True):
    """How each problem of an input came out. A student's `answers` go into the marker's table."""

    outcomes: tuple[str, ...]
    pivots: int
    answers: tuple[tuple[str, str, str, int], ...] = ()


def summary_of(traces: Sequence[Trace], with_answers: bool) -> Summary:
    """What a batch's table, and a class's list of answers, say of one input."""

    def equalities(values: Mapping[str, Fraction] | None) -> str:
        # A spreadsheet would take a bare 3/4 for a date, and a leading minus for a formula.
        return ", ".join(f"{name} = {to_text(value)}" for name, value in (values or {}).items())

    pivots = [len(trace.steps_of(Pivot)) for trace in traces]
    ends = list(map(outcome_of, traces))
    best = (None if end.objective is None else {"z": end.objective} for end in ends)
    answers = (
        (end.status, equalities(value), equalities(end.solution), count)
        for end, value, count in zip(ends, best, pivots, strict=True)
    )
    outcomes = tuple(end.status for end in ends)
    return Summary(outcomes, sum(pivots), tuple(answers) if with_answers else ())


class _Record(msgspec.Struct, frozen=True):
    """Paths are relative to the output folder, so that a course's folder can be moved."""

    recipe: str
    inputs: dict[str, str | None]
    outputs: dict[str, str | None]
    summary: Summary


class Records:
    """Remembers what each output was made from, so that one that is up to date is skipped."""

    def __init__(self, output: Path, request: Request, options: Mapping[str, object]) -> None:
        self._output = output
        may_run_latex = request.engine != "typst" and "pdf" in request.formats
        latex = installed_latex() if may_run_latex else None
        how = replace(request, modes=(), formats=tuple(sorted(request.formats)), force=False)
        self._recipe = digest(repr((_our_version(), how, latex, sorted(options.items()))).encode())

    def current(self, job: Job, mode: Mode) -> tuple[Summary, list[Path], Digests] | None:
        """The summary, outputs and inputs of a document that needs no rebuilding."""
        try:
            record = msgspec.json.decode(self._file(job.name, mode).read_bytes(), type=_Record)
        except (OSError, msgspec.DecodeError):
            return None
        inputs, outputs = self._paths(record.inputs), self._paths(record.outputs)
        if record.recipe != self._recipe_of(job):
            return None
        if any(digest_now(path) != was for path, was in inputs.items()):
            return None
        # Whoever edits a .tex may also compile it, and both are then theirs to keep.
        untouched = all(digest_now(path) == was for path, was in outputs.items())
        if untouched or (all(map(Path.exists, outputs)) and any(map(is_edited, outputs))):
            return record.summary, list(outputs), inputs
        return None

    def is_outdated(self, job: Job, mode: Mode) -> bool:
        return self._file(job.name, mode).exists() and self.current(job, mode) is None

    def save(
        self, job: Job, mode: Mode, summary: Summary, outputs: list[Path], inputs: Digests
    ) -> None:
        record = _Record(
            self._recipe_of(job),
            {self._relative(path): was for path, was in inputs.items()},
            {self._relative(path): digest_now(path) for path in outputs},
            summary,
        )
        write_atomically(self._file(job.name, mode), msgspec.json.encode(record))

    def _recipe_of(self, job: Job) -> str:
        return digest(repr((self._recipe, self._relative(job.source), job.student)).encode())

    def _file(self, name: Path, mode: Mode) -> Path:
        return self._output / ".tracer" / f"{stem_for(str(name), mode)}.json"

    def _relative(self, path: Path) -> str:
        try:
            return os.path.relpath(path, self._output)
        except ValueError:  # it is on another drive
            return str(path.absolute())

    def _paths(self, recorded: dict[str, str | None]) -> Digests:
        return {Path(os.path.normpath(self._output / name)): was for name, was in recorded.items()}


@cache
def _our_version() -> str:
    """From the files themselves, since an install from git changes them under one number."""
    files = sorted((*PACKAGE.rglob("*.py"), *OUR_TEMPLATES.rglob("*.*")))
    return digest(b"".join(file.read_bytes() for file in files))
