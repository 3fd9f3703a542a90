"""YAML as a tree of text with line numbers.

No scalar is converted, so `0.1` stays exact, `010` is ten and `no` can be a name.
"""

import logging
import re
import unicodedata
from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, replace

import yaml

from tracer.model.errors import Fault, InputError, refusal, suggestion

_MOST_NODES = 2_500_000
_NULLS = ("", "~", "null")


@dataclass(frozen=True)
class Node:
    value: "str | list[Node] | dict[str, Node]"
    line: int | None = None

    def text(self, what: str) -> str:
        if isinstance(self.value, str):
            return self.value
        shape = "list" if isinstance(self.value, list) else "map"
        raise refusal(
            f"{what} must be text, but YAML reads a {shape} here",
            "If it is text, put it in quotes.",
        )

    def items(self) -> "list[Node]":
        """A list's items. A map's entries, or one value, count as a list too."""
        if isinstance(self.value, dict):
            return [Node({key: node}, node.line) for key, node in self.value.items()]
        if isinstance(self.value, list):
            return self.value
        return [self] if self.value.strip() else []

    def __str__(self) -> str:
        if isinstance(self.value, dict):
            return "{" + ", ".join(f"{key}: {node}" for key, node in self.value.items()) + "}"
        if isinstance(self.value, list):
            return f"[{', '.join(map(str, self.value))}]"
        return self.value


class Faults:
    """Gathers a file's faults, so that one run reports them all."""

    def __init__(self, file: str | None = None) -> None:
        self.file = file
        self.found: list[Fault] = []
        self.doubts: list[Fault] = []

    def add(self, fault: Fault, node: Node | None = None) -> None:
        self.found.append(self._placed(fault, node))

    def doubt(self, fault: Fault, node: Node | None = None) -> None:
        """Something that can be read, but is probably not what was meant."""
        self.doubts.append(self._placed(fault, node))

    def unknown_keys(self, keys: Mapping[str, Node], known: Collection[str], what: str) -> None:
        for key, node in keys.items():
            if key not in known:
                cause = f"there is no {what} {key}"
                self.add(Fault(cause, suggestion(key, known), f"{key}: {node}"), node)

    def _placed(self, fault: Fault, node: Node | None) -> Fault:
        if fault.file is not None:
            return fault  # it is in a file that this one includes
        if node is not None:
            value = str(node) if fault.value is None else fault.value
            fault = replace(fault, line=fault.line or node.line, value=value)
        return replace(fault, file=self.file)

    def _order(self, fault: Fault) -> tuple[bool, str, int]:
        return fault.file != self.file, fault.file or "", fault.line or 0

    @contextmanager
    def at(self, node: Node) -> Iterator[None]:
        """Place any fault of the block at this node, and go on after the block."""
        try:
            yield
        except InputError as error:
            for fault in error.faults:
                self.add(fault, node)

    def report(self) -> None:
        """Raise the faults or, if there is none, log the doubts."""
        if self.found:
            raise InputError(*sorted(dict.fromkeys(self.found), key=self._order))
        for doubt in sorted(self.doubts, key=self._order):
            logging.getLogger("tracer").warning("%s", doubt)


def from_yaml(text: str, faults: Faults) -> Node:
    text = unicodedata.normalize("NFC", text)
    try:
        root = yaml.compose(text, Loader=yaml.BaseLoader)
        return _Converter(faults).convert(root)[0] if root else Node({}, 1)
    except yaml.MarkedYAMLError as error:
        faults.add(_syntax_fault(error, text))
    except yaml.reader.ReaderError as error:
        cause = f"the control character U+{error.character:04X} cannot stand in YAML"
        faults.add(Fault(cause, "Delete it.", line=text.count("\n", 0, error.position) + 1))
    except RecursionError:
        faults.add(Fault("the YAML is nested too deeply, or an alias holds itself"))
    except InputError as error:
        faults.add(error.faults[0])
    raise InputError(*faults.found)


class _Converter:
    def __init__(self, faults: Faults) -> None:
        self._faults = faults
        self._done: dict[int, tuple[Node, int]] = {}

    def convert(self, source: yaml.Node) -> tuple[Node, int]:
        """A node, and its size with every alias written out."""
        if id(source) not in self._done:
            self._done[id(source)] = self._convert(source)
        if self._done[id(source)][1] > _MOST_NODES:
            raise refusal("the YAML is too large once its aliases are written out")
        return self._done[id(source)]

    def _convert(self, source: yaml.Node) -> tuple[Node, int]:
        line = source.start_mark.line + 1
        if isinstance(source, yaml.ScalarNode):
            null = source.style is None and source.value in _NULLS
            return Node("" if null else source.value, line), 1
        if isinstance(source, yaml.SequenceNode):
            items = [self.convert(item) for item in source.value]
            return Node([node for node, _ in items], line), 1 + sum(size for _, size in items)
        entries: dict[str, Node] = {}
        total = 1
        for key_source, value_source in source.value:
            key, (value, size) = self.convert(key_source)[0], self.convert(value_source)
            total += size
            if first := entries.get(str(key)):
                cause = f"{key} is given twice, first on line {first.line}"
                self._faults.add(Fault(cause, "Merge the two, or remove one."), key)
            else:
                entries[str(key)] = replace(value, line=key.line)
        return Node(entries, line), total


def _syntax_fault(error: yaml.MarkedYAMLError, text: str) -> Fault:
    # An unclosed bracket or quote is noticed late; its context is where it was opened.
    in_block = "block" in (error.context or "") and "scalar" not in (error.context or "")
    mark = error.problem_mark if in_block else error.context_mark or error.problem_mark
    lines = text.splitlines() or [""]
    number = min(mark.line if mark else 0, len(lines) - 1)
    line = lines[number]
    if "\t" in line:
        fix = "Use spaces: YAML does not take tabs."
    elif re.search(r":\s+-\s", line):
        fix = "Remove the space after the leading minus, or put the value in quotes."
    elif re.search(r"[\[,]\s*>=", line):
        fix = 'Put each relation in quotes, as ">=".'
    elif len(re.findall(r":\s", line)) > 1 and "{" not in line:
        fix = "Put text that holds a colon in quotes."
    elif re.match(r"\s*-\S", line):
        fix = "Start each item of a list with a dash and a space, as in: - -x1 + x2 <= 1."
    else:
        fix = "Check the indentation, brackets and quotes here."
    return Fault(f"this is not valid YAML: {error.problem}", fix, line, line=number + 1)
