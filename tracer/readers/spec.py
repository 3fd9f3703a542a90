"""Reads a spec or a set: from YAML, from Python, or from another tool's file."""

from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path

from msgspec.structs import replace

from tracer.model.errors import Fault, InputError, refusal, suggestion
from tracer.model.limits import MOST_PROBLEMS, check_count
from tracer.model.problem import Problem
from tracer.model.spec import ProblemSet, Spec, specs_of
from tracer.readers import doubts, exercise, options, problem
from tracer.readers.files import digest_now, read_bytes, read_text
from tracer.readers.keys import with_standard_keys
from tracer.readers.lp import read_lp
from tracer.readers.mps import read_mps
from tracer.readers.python_values import from_python
from tracer.readers.references import with_references_filled_in
from tracer.readers.tree import Faults, Node
from tracer.readers.yaml_tree import from_yaml

KEYS = (*problem.KEYS, *options.KEYS)
SET_KEYS = (*problem.TEXT_KEYS, "defaults", "problems")
_ENTRY_KEYS = ("title", "statement", *options.KEYS)

_EVERY_KEY = (*KEYS, *SET_KEYS, "file", "generate")
EXPORTED = {".lp": read_lp, ".mps": read_mps}

_NO_PROBLEM = Spec(Problem("minimize", {}, (), ()))

Keys = Mapping[str, Node]


def read_spec(source: Path | Mapping[str, object]) -> Spec | ProblemSet:
    """Read a file, or a mapping with the same keys."""
    path = source if isinstance(source, Path) else None
    faults = Faults(str(path) if path else None)
    read: Spec | ProblemSet
    blank = replace(_NO_PROBLEM, source=path)
    if path and path.suffix.lower() in EXPORTED:
        read = _exported(path, blank, faults)
    else:
        keys = _keys(path, faults) if path else _as_keys(from_python(source), faults)
        read = (
            _problem_set(keys, path, faults) if "problems" in keys else _spec(keys, blank, faults)
        )
    faults.report()
    return read


def with_keywords(read: Spec | ProblemSet, keywords: Mapping[str, object]) -> Spec | ProblemSet:
    """Flags or keywords beat every option that was read."""
    specs = tuple(options.overridden(spec, keywords) for spec in specs_of(read))
    if integers := [spec.integers[0] for spec in specs if spec.integers and not spec.options.relax]:
        raise InputError(*integers)
    return replace(read, problems=specs) if isinstance(read, ProblemSet) else specs[0]


def _exported(path: Path, defaults: Spec, faults: Faults) -> Spec:
    stated = EXPORTED[path.suffix.lower()](read_text(path), faults)
    return replace(defaults, problem=stated, integers=tuple(faults.integers.values()))


def one_problem(read: Spec | ProblemSet, number: int | None) -> Spec | ProblemSet:
    """The problem with this number, from 1, or with None all that was read."""
    specs = specs_of(read)
    if number is not None and number > len(specs):
        cause = f"there is no problem {number}: the last is {len(specs)}"
        raise InputError(Fault(cause, "Check --problem.", file=str(read.source)))
    return read if number is None else specs[number - 1]


def _keys(path: Path, faults: Faults) -> Keys:
    text = read_text(path)
    doubts.text_cut_by_comment(text, problem.TEXT_KEYS, faults)
    return _as_keys(from_yaml(text, faults), faults)


def _as_keys(root: Node, faults: Faults) -> Keys:
    if not isinstance(root.value, dict):
        fix = "A spec has keys such as maximize: and subject_to:. `tracer new` writes one."
        faults.add(Fault("this is not a spec", fix), root)
        raise InputError(*faults.found)
    return with_standard_keys(root.value, _EVERY_KEY, faults)


def _spec(keys: Keys, defaults: Spec, faults: Faults) -> Spec:
    if "problems" in keys:
        raise refusal("a set cannot hold another set, or be varied", "Name one of its problems.")
    faults.unknown_keys(keys, (*KEYS, "problems"), "key")
    faults.integers.clear()  # a set's problems share one list of faults
    stated = problem.read_problem(keys, faults)
    spec = replace(defaults, problem=stated, integers=tuple(faults.integers.values()))
    return options.with_options(_with_story(spec, keys, faults), keys, faults)


def _with_story(spec: Spec, keys: Keys, faults: Faults) -> Spec:
    if "statement" not in keys:
        return spec
    story = statement = spec.problem.statement
    if story and spec.problem.variables and not faults.found:
        with faults.at(keys["statement"]):
            statement = with_references_filled_in(story, spec.problem)
    return replace(spec, story=story, problem=replace(spec.problem, statement=statement))


def _problem_set(keys: Keys, path: Path | None, faults: Faults) -> ProblemSet:
    for key in keys.keys() & options.KEYS:
        fault = Fault(f"in a set, {key} goes under defaults", f"Write defaults: {{{key}: …}}.")
        faults.add(fault, keys[key])
    faults.unknown_keys(keys, (*SET_KEYS, *options.KEYS), "set key")
    shared: Keys = {}
    if (node := keys.get("defaults")) and isinstance(node.value, dict):
        shared = with_standard_keys(node.value, _EVERY_KEY, faults)
    elif node and node.value:
        faults.add(Fault("defaults must be a map of options", "Write {rule: bland}."), node)
    faults.unknown_keys(shared, options.KEYS, "option")
    defaults = options.with_options(replace(_NO_PROBLEM, source=path), shared, faults)

    listed, specs = keys["problems"], []
    if not isinstance(listed.value, list) or not listed.value:
        faults.add(Fault("problems must be a list", "Start each problem with a dash."), listed)
    with faults.first_at(Node("", listed.line)):
        check_count(len(listed.items()), MOST_PROBLEMS, "problems")
    for item in listed.value if isinstance(listed.value, list) else []:
        with faults.at(item):
            specs += _entry(item, defaults, faults)
    with faults.first_at(Node("", listed.line)):
        check_count(len(specs), MOST_PROBLEMS, "problems")
    bare = [str(i) for i, spec in enumerate(specs, 1) if spec.options.points is None]
    if 0 < len(bare) < len(specs):
        cause = f"the total of points leaves out problem {', '.join(bare)}"
        faults.doubt(Fault(cause, "Give each problem points, or 0 if it has none.", ""), listed)
    if "paper" in shared:  # a document has one size of paper
        specs = [options.with_options(spec, {"paper": shared["paper"]}, faults) for spec in specs]
    return ProblemSet(tuple(specs), path, **problem.read_texts(keys, faults, False))


def _entry(item: Node, defaults: Spec, faults: Faults) -> list[Spec]:
    keys = _as_keys(item, faults) if isinstance(item.value, dict) else {"file": item}
    if keys.keys() & set(problem.SENSES) and "file" not in keys:
        return [_spec(keys, defaults, faults)]
    if "generate" in keys:
        spec, count = _ordered(keys["generate"], defaults, faults)
    elif "file" in keys:
        spec, count = _included(keys["file"].text("a file's name").strip(), defaults), 1
    else:
        fix = "Give it a file, a generate, or a maximize or minimize, indented like its other keys."
        raise refusal("this item is not a problem", fix)
    faults.unknown_keys(keys, ("generate" if spec.exercise else "file", *_ENTRY_KEYS), "entry key")
    retold = replace(spec, problem=replace(spec.problem, **problem.read_texts(keys, faults)))
    return [options.with_options(_with_story(retold, keys, faults), keys, faults)] * count


def read_order_for_exercises(keywords: Mapping[str, object]) -> tuple[Spec, int]:
    """From flags: a spec whose problem is still to be drawn, and how many are wanted."""
    faults = Faults()
    ordered = _ordered(from_python(keywords), _NO_PROBLEM, faults)
    faults.report()
    return ordered


def _ordered(node: Node, defaults: Spec, faults: Faults) -> tuple[Spec, int]:
    if node.value and not isinstance(node.value, dict):
        raise refusal("generate must be a map", "Write {variables: 2, constraints: 3, steps: 2}.")
    written = node.value if isinstance(node.value, dict) else {}
    keys = with_standard_keys(written, known := (*exercise.KEYS, *options.KEYS), faults)
    faults.unknown_keys(keys, known, "key of an order")
    (order, count), spec = exercise.read_exercise(keys, faults), defaults
    if "like" in keys:
        spec = _included(keys["like"].text("a file's name").strip(), defaults)
        order = replace(order, like=spec.problem, pivots=spec.options.pivots)
    places = spec.places | ({"generate": (faults.file, node.line)} if node.line else {})
    return options.with_options(replace(spec, exercise=order, places=places), keys, faults), count


def _included(name: str, defaults: Spec) -> Spec:
    folder = defaults.source.parent if defaults.source else Path()
    path = folder / name
    faults = Faults(str(path))
    if digest_now(path) is None:
        with suppress(InputError):
            read_bytes(path)  # so that a batch knows to watch for it
        nearby = [file.name for file in folder.glob("*.y*ml") if file != defaults.source]
        fix = suggestion(path.name, nearby) if nearby else "Name it relative to the set's folder."
        raise refusal(f"there is no file {path}", fix)
    defaults = replace(defaults, source=path)
    if path.suffix.lower() in EXPORTED:
        spec = _exported(path, defaults, faults)
    else:
        spec = _spec(_keys(path, faults), defaults, faults)
    faults.report()
    return spec
