"""The Python API. Each stage is imported when it is first used, so that commands start quickly."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from os import PathLike
from pathlib import Path
from typing import Unpack, get_args

from tracer import engine as simplex
from tracer.audit.certificate import check_certificate
from tracer.model.errors import InputError, LimitError, OptionError, refusal, suggestion
from tracer.model.options import OptionKeywords
from tracer.model.outputs import Engine, Format, Mode
from tracer.model.spec import Spec
from tracer.model.trace import Trace
from tracer.readers.options import overridden
from tracer.readers.saved_trace import read_trace
from tracer.readers.spec import read_spec

File = str | PathLike[str]
Source = File | Mapping[str, object] | Spec


def load(source: Source, **options: Unpack[OptionKeywords]) -> Spec:
    """Read a YAML spec, or a mapping with the same keys. Keywords override its options.

    Raises `InputError`, whose `faults` list everything that is wrong.
    """
    if not isinstance(source, Spec):
        source = read_spec(source if isinstance(source, Mapping) else Path(source))
    return overridden(source, options)


def solve(source: Source, **options: Unpack[OptionKeywords]) -> Trace:
    """Solve a problem exactly, and check the certificate of its outcome.

    >>> trace = solve({"maximize": "3 x + 2 y", "subject_to": ["2 x + y <= 3", "y <= 2"]})
    >>> trace.status, trace.objective
    ('optimal', Fraction(11, 2))

    Infeasible and unbounded are outcomes, not errors. Raises `InputError` or `LimitError`.
    """
    spec = load(source, **options)
    file = str(spec.source) if spec.source else None
    try:
        trace = simplex.solve(spec)
    except OptionError as error:
        raise InputError(
            replace(error.faults[0], file=file, line=spec.lines.get(error.key))
        ) from None
    except LimitError as error:
        raise LimitError(f"{file}: {error}" if file else str(error)) from None
    check_certificate(trace)
    return trace


def render(
    source: Source | Trace,
    output: File = "output",
    *,
    modes: Sequence[Mode] = ("handout",),
    formats: Sequence[Format] = ("pdf",),
    engine: Engine = "auto",
    force: bool = False,
    **options: Unpack[OptionKeywords],
) -> list[Path]:
    """Write a problem's handout into the folder `output`, and return the files, the PDF first.

    They are named after the spec's file, or `problem` if it has none. `force` replaces a `.tex`
    that was edited by hand. Raises what `solve` raises, or `OutputError`.
    """
    from tracer.build.outputs import build
    from tracer.explain import handout

    _check_choices("mode", modes, get_args(Mode))
    _check_choices("format", formats, get_args(Format))
    _check_choices("engine", [engine], get_args(Engine))
    if isinstance(source, Trace):
        # Solving again is quick and repeatable, and lets the keywords change any option.
        source = Spec(source.problem, source.options, source.source)
    trace = solve(source, **options)
    stem = trace.source.stem if trace.source else "problem"
    return build(handout(trace), Path(output), stem, formats, engine, force)


def verify(trace: Trace | File) -> Trace:
    """Audit a trace, or a file saved from `Trace.to_json`, with none of the engine's code.

    Returns the trace. Raises `AuditError`, naming the first wrong cell or step, or `InputError`
    if the file is no trace.
    """
    from tracer.audit.steps import check_steps

    saved = (
        Trace.from_json(trace.to_json()) if isinstance(trace, Trace) else read_trace(Path(trace))
    )
    check_steps(saved)
    check_certificate(saved)
    return saved


def _check_choices(what: str, given: Iterable[str], known: tuple[str, ...]) -> None:
    for word in [given] if isinstance(given, str) else given:
        if word not in known:
            raise refusal(f"{what} cannot be {word!r}", suggestion(word, known))
