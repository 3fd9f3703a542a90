"""The command `tracer render`."""

import os
import sys
from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any, get_args

import click

from tracer.batch.plan import Job, plan
from tracer.batch.run import Batch
from tracer.batch.watch import wait_for_change
from tracer.cli.flags import FILE, option_flags, problem_flag
from tracer.cli.progress import follow
from tracer.cli.reporting import report
from tracer.model.errors import Fault, InputError
from tracer.model.outputs import Engine, Format, Mode, Order
from tracer.readers.files import Digests
from tracer.readers.options import check_keywords
from tracer.readers.order import read_order

Survey = tuple[Order, list[Job]]


def _choice(flag: str, name: str, kind: object, text: str, **how: Any) -> Callable[[Any], Any]:
    values = get_args(kind)
    default = values[:1] if how.get("multiple") else values[0]
    text = f"{text} Default: {values[0]}."
    return click.option(flag, name, type=click.Choice(values), default=default, help=text, **how)


@click.command()
@click.argument("inputs", metavar="INPUT...", nargs=-1, required=True, type=FILE)
@click.option("-o", "--output", type=FILE, default="output", metavar="DIR", help="Default: output.")
@_choice("--mode", "modes", Mode, "The kind of document; repeat it for several.", multiple=True)
@_choice("--format", "formats", Format, "A PDF has its .tex beside it.", multiple=True)
@_choice("--engine", "engine", Engine, "auto takes LaTeX if it is installed, else Typst.")
@click.option("--templates", type=FILE, metavar="DIR", help="Your own templates, in place of ours.")
@click.option("--jobs", type=click.IntRange(min=1), metavar="N", help="Default: one a core.")
@click.option("--watch", is_flag=True, help="Rebuild on every save, until Ctrl-C.")
@click.option("--force", is_flag=True, help="Rebuild all, even over a .tex edited by hand.")
@problem_flag
@option_flags
def render(
    inputs: Sequence[Path],
    output: Path,
    modes: Sequence[Mode],
    formats: Sequence[Format],
    engine: Engine,
    templates: Path | None,
    jobs: int | None,
    watch: bool,
    force: bool,
    problem: int | None,
    **flags: str | None,
) -> None:
    """Typeset specs, sets or folders of them, as DIR/STEM.pdf or DIR/STEM-MODE.pdf.

    \b
    Examples:
      tracer render desks.yaml
      tracer render homework.yaml --mode worksheet --mode key
      tracer render course/ -o handouts --paper letter --watch
      tracer render desks.yaml --pivots x1:x5,x3 --format fragment
    """
    options = {key: value for key, value in flags.items() if value is not None}
    check_keywords(options)

    def survey() -> Survey:
        order = replace(read_order(modes, formats, engine, templates, force), problem=problem)
        return order, plan(inputs, order)

    def build(order: Order, planned: list[Job], everything: bool) -> tuple[int, Digests]:
        reports = Batch(planned, output, order, options).run(
            jobs or os.cpu_count() or 1, everything
        )
        return follow(reports, planned, as_table=[job.source for job in planned] != [inputs[0]])

    if not watch:
        sys.exit(build(*survey(), force)[0])
    try:
        _keep_building(survey, build, force)
    except KeyboardInterrupt:
        click.echo(err=True)


def _keep_building(
    survey: Callable[[], Survey],
    build: Callable[[Order, list[Job], bool], tuple[int, Digests]],
    everything: bool,
) -> None:
    def look() -> Survey | Fault:
        try:
            return survey()
        except InputError as error:
            return error.faults[0]

    while True:
        seen, files = look(), Digests()
        if isinstance(seen, Fault):
            report(InputError(seen))
        else:
            _, files = build(*seen, everything)
        everything = False
        click.echo("watching for changes; Ctrl-C stops", err=True)
        wait_for_change(files, look, seen)
