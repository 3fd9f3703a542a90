"""The way through, from what was read to the files. The API and batches both take it."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from tracer import engine
from tracer.audit.certificate import check_certificate
from tracer.document.blocks import Document
from tracer.model.errors import Fault, InputError, LimitError, OptionError
from tracer.model.outputs import Mode, Order, stem_for
from tracer.model.spec import ProblemSet, Spec, specs_of
from tracer.model.trace import Solved, Trace


def solve(spec: Spec) -> Trace:
    """A trace whose certificate has been checked."""
    try:
        trace = engine.solve(spec)
    except OptionError as error:
        file, line = spec.places.get(error.key, (None, None))
        source = str(spec.source) if spec.source else None
        raise InputError(replace(error.faults[0], file=file or source, line=line)) from None
    except LimitError as error:
        raise LimitError(f"{spec.source}: {error}" if spec.source else str(error)) from None
    check_certificate(trace)
    return trace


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


def explain(mode: Mode, read: Spec | ProblemSet, traces: Sequence[Trace]) -> Document:
    from tracer.explain import document

    problems = list(map(engine.with_other_paths if mode == "key" else Solved, traces))
    for solved in problems:
        for path in solved.other_paths:
            check_certificate(path)
    return document(mode, problems, read if isinstance(read, ProblemSet) else None)


def publish(
    read: Spec | ProblemSet,
    traces: Sequence[Trace],
    target: Path,
    order: Order,
    inputs: Collection[Path] = (),
) -> Iterator[tuple[Mode, list[Path]]]:
    """Write each mode's files. `target` is the folder and the stem of their names."""
    from tracer.build.outputs import build

    sources = (read.source, *(trace.source for trace in traces), *(a.path for a in order.assets))
    kept = {*inputs, *filter(None, sources)}
    for mode in order.modes:
        stem = stem_for(target.name, mode)
        yield mode, build(explain(mode, read, traces), target.parent, stem, order, kept)
