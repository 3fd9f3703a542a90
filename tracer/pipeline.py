"""The way through, from what was read to the files. The API and batches both take it."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from itertools import chain
from pathlib import Path

from msgspec import structs

from tracer import engine
from tracer.audit.certificate import check_certificate
from tracer.document.blocks import Document
from tracer.model.declarations import declarations_of
from tracer.model.errors import Fault, InputError, LimitError, OptionError
from tracer.model.options import SolvingOptions
from tracer.model.outputs import Mode, Request, stem_for
from tracer.model.roster import Student
from tracer.model.solves.survey import Survey
from tracer.model.solves.trace import Solved, Trace
from tracer.model.spec import ProblemSet, Spec, specs_of
from tracer.readers.inputs import with_keywords

# The flags that a key repeats with another path, so that its command makes the same pivots.
_OF_NO_PATH = ("form", "inverse", "reinvert", "sensitivity", "pivots")
_STEERING = (
    "style",
    *(key for key in declarations_of(SolvingOptions) if key not in _OF_NO_PATH),
    "seed",
    "student",
)


def settled(read: Spec | ProblemSet, keywords: Mapping[str, object]) -> Spec | ProblemSet:
    """With the flags or keywords in force, and a problem drawn for each order of a set."""
    return with_exercises_drawn(with_keywords(read, keywords))


def with_exercises_drawn(read: Spec | ProblemSet) -> Spec | ProblemSet:
    if isinstance(read, ProblemSet) and any(spec.exercise for spec in read.problems):
        from tracer.exercises import with_problems_drawn

        return with_problems_drawn(read)
    return read


def solve(spec: Spec) -> Trace:
    """A trace whose certificate has been checked."""
    with _placed(spec):
        spec.check_figure()
        trace = engine.solve(spec)
    check_certificate(trace)
    return trace


@contextmanager
def _placed(spec: Spec) -> Iterator[None]:
    """Gives the engine's errors their file and line."""
    try:
        yield
    except OptionError as error:
        file, line = spec.places.get(error.key, (None, None))
        source = str(spec.source) if spec.source else None
        raise InputError(replace(error.faults[0], file=file or source, line=line)) from None
    except LimitError as error:
        raise LimitError(f"{spec.source}: {error}" if spec.source else str(error)) from None


def solve_all(read: Spec | ProblemSet) -> list[Trace]:
    traces, faults = [], list[Fault]()
    for number, spec in enumerate(specs_of(read), 1):
        try:
            traces.append(solve(spec))
        except InputError as error:
            where = f"problem {number} of the set: " if isinstance(read, ProblemSet) else ""
            faults += (replace(fault, cause=where + fault.cause) for fault in error.faults)
    if faults:
        raise InputError(*faults)
    return traces


def explain(
    mode: Mode,
    read: Spec | ProblemSet,
    traces: Sequence[Trace],
    figures: bool = True,
    student: Student | None = None,
) -> Document:
    from tracer.explain import document

    problems = list(
        map(_for_a_marker, specs_of(read), traces) if mode == "key" else map(Solved, traces)
    )
    return document(
        mode, problems, read if isinstance(read, ProblemSet) else None, figures, student
    )


def _for_a_marker(spec: Spec, trace: Trace) -> Solved:
    solved = engine.with_other_paths(trace, first_is_given=spec.options.hints == "faded")
    for path in solved.other_paths:
        check_certificate(path)
    given = (
        (f"--{key.replace('_', '-')}", spec.flags[key]) for key in _STEERING if key in spec.flags
    )
    return structs.replace(solved, flags=tuple(chain.from_iterable(given)))


def compare(spec: Spec) -> Survey:
    own = solve(spec)
    with _placed(spec):
        survey = engine.survey(own)
    for trace in survey.by_rule:
        check_certificate(trace)
    return survey


def publish(
    read: Spec | ProblemSet,
    traces: Sequence[Trace],
    target: Path,
    request: Request,
    inputs: Collection[Path] = (),
) -> Iterator[tuple[Mode, list[Path]]]:
    """Write each mode's files. `target` is the folder and the stem of their names."""
    from tracer.build.outputs import build, check_outputs

    sources = (read.source, *(trace.source for trace in traces), *(a.path for a in request.assets))
    kept = {*inputs, *filter(None, sources)}
    stems = {mode: stem_for(target.name, mode) for mode in request.modes}
    check_outputs(target.parent, stems.values(), request, kept)  # all, so that they stay in step
    for mode, stem in stems.items():
        document = explain(mode, read, traces, student=request.student)
        yield mode, build(document, target.parent, stem, request)
