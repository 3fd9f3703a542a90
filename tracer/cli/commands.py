"""The commands."""

import json
import sys
from collections.abc import Sequence
from importlib.resources import files
from pathlib import Path
from typing import Any, get_args

import click

import tracer
from tracer.cli.flags import option_flags
from tracer.cli.reporting import ReportingGroup, report
from tracer.model.errors import AuditError, Fault, InputError, TracerError
from tracer.model.outputs import Engine, Format, Mode

_FILE = click.Path(path_type=Path, readable=False)
_PIPED_WIDTH = 120


@click.group(
    cls=ReportingGroup,
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
)
@click.version_option(tracer.__version__, prog_name="tracer", message="%(prog)s %(version)s")
def main() -> None:
    """From a linear programme in YAML to a typeset, certified simplex handout.

    \b
    Examples:
      tracer new desks.yaml       write a spec to start from
      tracer solve desks.yaml     follow the solution in the terminal
      tracer render desks.yaml    make output/desks.pdf
    """


@main.command()
@click.argument("inputs", metavar="INPUT...", nargs=-1, required=True, type=_FILE)
@click.option(
    "-o", "--output", type=_FILE, default="output", metavar="DIR", help="Default: output."
)
@click.option(
    "--mode",
    "modes",
    type=click.Choice(get_args(Mode)),
    multiple=True,
    default=["handout"],
    help="The kind of document.",
)
@click.option(
    "--format",
    "formats",
    type=click.Choice(get_args(Format)),
    multiple=True,
    default=["pdf"],
    help="Default: pdf, with its .tex beside it.",
)
@click.option(
    "--engine",
    type=click.Choice(get_args(Engine)),
    default="auto",
    help="Default: auto, which takes LaTeX if it is installed, else the embedded Typst.",
)
@click.option("--force", is_flag=True, help="Replace a .tex file that was edited by hand.")
@option_flags
def render(inputs: Sequence[Path], **settings: Any) -> None:
    """Typeset each spec as a handout, DIR/STEM.pdf.

    \b
    Examples:
      tracer render desks.yaml
      tracer render week3/*.yaml -o handouts --rule bland --paper letter
      tracer render desks.yaml --pivots x1:x5,x3 --format tex
    """
    status = 0
    stems: dict[str, Path] = {}
    for path in inputs:
        try:
            if (first := stems.setdefault(path.stem.casefold(), path)) != path:
                cause = f"its handout would replace that of {first}"
                fix = "Rename one, or render them into different folders."
                raise InputError(Fault(cause, fix, file=str(path)))
            click.echo(f"wrote {tracer.render(path, **settings)[0]}", err=True)
        except TracerError as error:
            status = max(status, report(error))
    sys.exit(status)


@main.command()
@click.argument("spec", metavar="INPUT", type=_FILE)
@click.option("--json", "as_json", is_flag=True, help="Print the trace as JSON.")
@option_flags
def solve(spec: Path, as_json: bool, **options: Any) -> None:
    """Solve a spec, and explain each step in the terminal.

    \b
    Examples:
      tracer solve desks.yaml --ties lexicographic
      tracer solve desks.yaml --detail result
      tracer solve desks.yaml --json > desks.json
    """
    trace = tracer.solve(spec, **options)
    if as_json:
        click.echo(trace.to_json(), nl=False)
        return
    from rich.console import Console

    from tracer.explain import handout
    from tracer.writers.terminal import print_document

    print_document(handout(trace), Console(width=None if sys.stdout.isatty() else _PIPED_WIDTH))


@main.command()
@click.argument("file", metavar="TRACE.json", type=_FILE)
def verify(file: Path) -> None:
    """Audit a saved trace with SymPy: every tableau, every choice, and the certificate.

    \b
    Example:
      tracer solve desks.yaml --json > desks.json
      tracer verify desks.json
    """
    try:
        trace = tracer.verify(file)
    except AuditError as error:
        raise AuditError(f"{file}: {error}") from None
    steps = "its 1 step is" if len(trace.steps) == 1 else f"all {len(trace.steps)} steps are"
    certificate = ", and its certificate holds" if trace.certificate else ""
    click.echo(f"{file}: {trace.status}; {steps} right{certificate}", err=True)


@main.command()
@click.argument("file", type=_FILE, default="problem.yaml")
def new(file: Path) -> None:
    """Write a commented spec to start from. FILE defaults to problem.yaml.

    \b
    Example:
      tracer new desks.yaml
    """
    from tracer.build.files import write_atomically

    if file.exists():
        raise InputError(Fault("this file already exists", "Give another name.", file=str(file)))
    write_atomically(file, (files("tracer") / "templates" / "starter.yaml").read_bytes())
    click.echo(f"wrote {file}; edit it, then run: tracer render {file}", err=True)


@main.command()
def schema() -> None:
    """Print the JSON Schema of a spec, with which an editor completes and checks keys.

    \b
    Example:
      tracer schema > tracer.schema.json
    and, as the first line of a spec:
      # yaml-language-server: $schema=tracer.schema.json
    """
    from tracer.readers.schema import spec_schema

    click.echo(json.dumps(spec_schema(), indent=2))
