"""Reads a YAML spec."""

from collections.abc import Mapping
from pathlib import Path

from tracer.model.errors import Fault, InputError, suggestion
from tracer.model.options import Options
from tracer.model.spec import Spec
from tracer.readers import doubts, options, problem
from tracer.readers.files import read_text
from tracer.readers.tree import Faults, Node, from_python, from_yaml

KEYS = (*problem.KEYS, *options.KEYS)


def read_spec(source: Path | Mapping[str, object]) -> Spec:
    """Read a file, or a mapping with the same keys."""
    if not isinstance(source, Path):
        return _spec(from_python(source), None, Faults())
    faults = Faults(str(source))
    text = read_text(source)
    doubts.text_cut_by_comment(text, problem.TEXT_KEYS, faults)
    return _spec(from_yaml(text, faults), source, faults)


def _spec(root: Node, source: Path | None, faults: Faults) -> Spec:
    keys = root.value
    if not isinstance(keys, dict):
        fix = "A spec has keys such as maximize: and subject_to:. `tracer new` writes one."
        faults.add(Fault("this is not a spec", fix), root)
        raise InputError(*faults.found)
    for key, node in keys.items():
        if key not in KEYS:
            faults.add(
                Fault(f"there is no key {key}", suggestion(key, KEYS), f"{key}: {node}"), node
            )
    stated = problem.read_problem(keys, faults)
    values = options.read_options(keys, faults)
    faults.report()
    return Spec(stated, Options(**values), source, options.option_lines(keys))
