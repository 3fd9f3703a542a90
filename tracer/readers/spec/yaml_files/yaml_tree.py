"""YAML as a tree of text.

No scalar is converted, so `0.1` stays exact, `010` is ten and `no` can be a name.
"""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import accumulate, pairwise

import yaml

from tracer.model.errors import Fault, InputError, refusal
from tracer.model.limits import DEEPEST, MOST_TERMS, check_terms, check_words
from tracer.readers.spec.keys import TEXT_KEYS
from tracer.readers.spec.yaml_files.anchors import check_anchors_and_tags
from tracer.readers.spec.yaml_files.loader import LOADER
from tracer.readers.spec.yaml_files.repairs import repaired
from tracer.readers.tree import Faults, Node

_NULLS = ("", "~", "null")
_CONTROL = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\u2028\u2029\ufffe\uffff]")
_RELATION = re.compile(r"[<>=≤≥⩽⩾]|\\[lg]e")


def from_yaml(text: str, faults: Faults) -> Node:
    """The tree of a YAML text, with line numbers and every scalar left as text."""
    try:
        check_terms(text, ",")
        text = repaired(unicodedata.normalize("NFC", text))
        _check_before_parsing(text)
        check_words(text)
        root = yaml.compose(text, Loader=LOADER)
        if "&" in text or "!" in text:
            check_anchors_and_tags(yaml.parse(text, Loader=LOADER), text.split("\n"), faults)
        return _Converter(text, faults).convert(root)[0] if root else Node({}, 1)
    except yaml.MarkedYAMLError as error:
        faults.add(_syntax_fault(error, text))
    except RecursionError:
        faults.add(Fault("the YAML is nested too deeply, or an alias holds itself"))
    except InputError as error:
        faults.add(error.faults[0])
    raise InputError(*faults.found)


def note_text_cut_by_comments(text: str, faults: Faults) -> None:
    """Note a title or other text that YAML has cut short at a #."""
    keys = "|".join(TEXT_KEYS)
    cut = re.compile(rf"[\s-]*(?:{keys}): +[^\s\"'|>#][^#]* (#\S+).*", re.IGNORECASE)
    for number, line in enumerate(text.splitlines(), 1):
        if match := cut.fullmatch(line):
            cause = f"YAML drops {match[1]} and what follows, as a comment"
            faults.note_slip(Fault(cause, "To keep it, put the text in quotes.", line, line=number))


def _check_before_parsing(text: str) -> None:
    if control := _CONTROL.search(text):
        cause = f"the control character U+{ord(control[0]):04X} cannot stand in a spec"
        raise InputError(Fault(cause, "Delete it.", line=text.count("\n", 0, control.start()) + 1))
    # The parser is in C, and would overflow its stack.
    brackets = (1 if mark in "[{" else -1 for mark in re.findall(r"[\[\]{}]", text))
    depths = accumulate(brackets, lambda depth, change: max(0, depth + change), initial=0)
    if any(depth > DEEPEST for depth in depths) or re.search(rf"(?:[-?:] +){{{DEEPEST}}}", text):
        raise refusal("the YAML is nested too deeply")


class _Converter:
    def __init__(self, text: str, faults: Faults) -> None:
        self._lines, self._faults = text.split("\n"), faults
        self._done: dict[int, tuple[Node, int]] = {}

    def convert(self, source: yaml.Node) -> tuple[Node, int]:
        """A node, and its size with every alias written out."""
        if id(source) not in self._done:
            self._done[id(source)] = self._convert(source)
        if self._done[id(source)][1] > 2 * MOST_TERMS:
            raise refusal("the YAML is too large once its aliases are written out")
        return self._done[id(source)]

    def _convert(self, source: yaml.Node) -> tuple[Node, int]:
        line = source.start_mark.line + 1
        if isinstance(source, yaml.ScalarNode):
            null = not source.style and source.value in _NULLS
            size = 1 + len(source.value) // 20
            starts_on = line + 1 if source.style in ("|", ">") else line
            text = "" if null else source.value
            return Node(text, line, self._rows(source), starts_on=starts_on), size
        if isinstance(source, yaml.SequenceNode):
            items = [self.convert(item) for item in source.value]
            nodes = [node for node, _ in items]
            is_cut = bool(source.flow_style) and all(map(_is_unquoted, source.value))
            if is_cut:
                nodes = self._with_decimal_commas(source.value, nodes)
            listed = Node(nodes, line, dashed=not source.flow_style, cut_at_commas=is_cut)
            return listed, 1 + sum(size for _, size in items)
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

    def _rows(self, source: yaml.ScalarNode) -> tuple[Node, ...]:
        """The lines as they were typed, which YAML may have folded into one."""
        start, end = source.start_mark, source.end_mark
        if start.line == end.line or source.style in ("'", '"'):
            return ()
        lines = self._lines[start.line : end.line + 1]
        lines[-1] = lines[-1][: end.column]
        lines[0] = "" if source.style else re.sub(r"^[&!]\S*", "", lines[0][start.column :])
        typed = (re.sub(r"(^|\s)#.*", "", line).strip() for line in lines)
        return tuple(
            Node(text, number) for number, text in enumerate(typed, start.line + 1) if text
        )

    def _with_decimal_commas(self, sources: Sequence[yaml.Node], nodes: list[Node]) -> list[Node]:
        """YAML cuts [0,5, 2] into three. Spaces or semicolons tell the two kinds of comma apart."""
        tight = [_between_digits(*pair) for pair in pairwise(sources)]
        texts = [str(node) for node in nodes]
        has_semicolons = any(";" in text.rstrip(";") for text in texts)
        if not any(tight) and not has_semicolons:
            return nodes
        of_numbers = not any(map(_RELATION.search, texts))
        if of_numbers and all(tight) and not has_semicolons:
            return nodes
        joined = nodes[:1]
        for is_tight, node in zip(tight, nodes[1:], strict=True):
            last = joined[-1]
            if is_tight and not (
                _RELATION.search(str(last)) and _RELATION.search(str(node).split(";")[0])
            ):
                joined[-1] = Node(f"{last},{node}", last.line)
            else:
                joined.append(node)
        if of_numbers and not has_semicolons:
            fault = Fault(
                "a comma with no space after it is read as a decimal mark", "Or write 0.5."
            )
            self._faults.note_slip(fault, Node("; ".join(map(str, joined)), nodes[0].line))
        return list(_cut_at_semicolons(joined))


def _is_unquoted(source: yaml.Node) -> bool:
    return isinstance(source, yaml.ScalarNode) and not source.style


def _between_digits(first: yaml.Node, second: yaml.Node) -> bool:
    end, start = first.end_mark, second.start_mark
    touching = (end.line, end.column + 1) == (start.line, start.column)
    return touching and first.value[-1:].isdigit() and second.value[:1].isdigit()


def _cut_at_semicolons(nodes: Sequence[Node]) -> Iterator[Node]:
    for node in nodes:
        yield from (Node(part.strip(), node.line) for part in str(node).split(";") if part.strip())


def _syntax_fault(error: yaml.MarkedYAMLError, text: str) -> Fault:
    # An unclosed bracket or quote is noticed late; its context is where it was opened.
    in_block = "block" in (error.context or "") and "scalar" not in (error.context or "")
    mark = error.problem_mark if in_block else error.context_mark or error.problem_mark
    lines = text.splitlines() or [""]
    number = min(mark.line if mark else 0, len(lines) - 1)
    line = lines[number]
    if re.search(r"[\[,]\s*>", line):
        fix = 'Put each relation in quotes, as ">=".'
    elif len(re.findall(r":\s", line)) > 1 and "{" not in line:
        fix = "Put text that holds a colon in quotes."
    elif re.match(r"\s*-\S", line):
        fix = "Start each item of a list with a dash and a space, as in: - -x1 + x2 <= 1."
    else:
        fix = "Check the indentation, brackets and quotes here."
    return Fault(f"this is not valid YAML: {error.problem}", fix, line, line=number + 1)
