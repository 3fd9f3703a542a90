"""Shows a batch: a progress bar on a terminal, its faults as they come, and a closing table."""

import sys
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

import click

from tracer.batch.plan import Job
from tracer.batch.run import Report
from tracer.cli.reporting import note, report
from tracer.cli.ticker import CLEAR_LINE
from tracer.model.errors import Fault, InputError, TracerError
from tracer.model.outputs import PREAMBLE


def follow(
    reports: Iterable[Report], jobs: Sequence[Job], as_table: bool
) -> tuple[int, list[Report]]:
    """Print reports as they come. Returns the exit status, and them in the order of the jobs."""
    done: dict[Job, Report] = {}
    status, said, with_bar = 0, set[object](), as_table and sys.stderr.isatty()
    bar = click.progressbar(reports, len(jobs), hidden=not with_bar, show_pos=True, file=sys.stderr)
    with bar:
        for each in bar:
            done[each.job] = each
            errors = each.error.faults if isinstance(each.error, InputError) else [each.error]
            messages: list[str | Fault | TracerError | None] = [*each.notes, *errors]
            for message in filter(None, messages):
                if message in said:
                    continue  # it holds for several files, or is in a file that a set includes
                said.add(message)
                click.echo(CLEAR_LINE * with_bar, nl=False, err=True)
                if isinstance(message, str):
                    note(message)
                else:
                    status = max(
                        status,
                        report(InputError(message) if isinstance(message, Fault) else message),
                    )
    if as_table:
        click.echo("\n".join(_table([done[job] for job in jobs])))
    else:
        for path, rebuilt in _chief_files(done[jobs[0]]):
            click.echo(f"wrote {path}" if rebuilt else f"{path} is up to date", err=True)
    return status, [done[job] for job in jobs]


def _state(report: Report) -> str:
    if report.error:
        return "failed"
    return "built" if report.stale else "up to date"


def _table(reports: Sequence[Report]) -> Iterator[str]:
    rows = [("student" if reports[0].job.student else "file", "outcome", "pivots", "output")]
    for each in reports:
        pivots = str(each.summary.pivots) if each.summary else ""
        outputs = [f"{path}{'' if new else ' (up to date)'}" for path, new in _chief_files(each)]
        first, *more = outputs or [""]
        rows += [(str(each.job.student or each.job.source), _outcome(each), pivots, first)]
        rows += [("", "", "", output) for output in more]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for file, outcome, pivots, output in rows:
        yield f"{file:{widths[0]}}  {outcome:{widths[1]}}  {pivots:>{widths[2]}}  {output}".rstrip()
    states = Counter(map(_state, reports))
    yield ", ".join(f"{count} {state}" for state, count in sorted(states.items()))


def _outcome(each: Report) -> str:
    if each.error or each.summary is None:
        return "error"
    outcomes = each.summary.outcomes
    if len(outcomes) == 1:
        return outcomes[0]
    return ", ".join(f"{count} {status}" for status, count in Counter(outcomes).items())


def _chief_files(each: Report) -> Iterator[tuple[Path, bool]]:
    """One for each mode and format, and whether it was rebuilt."""
    for mode, paths in each.outputs.items():
        for path in paths:
            is_source = path.suffix == ".tex" and path.with_suffix(".pdf") in paths
            if not is_source and path.name != PREAMBLE:
                yield path, mode in each.stale
