"""Mends the lines on which YAML trips, where only one thing can be meant. Line numbers stay."""

import json
import re

import yaml

from tracer.readers.spec.keys import TEXT_KEYS, standard_key
from tracer.readers.spec.yaml_files.anchors import Ampersands

_KEY = re.compile(r"( *(?:- +)?)([^\s:#\[{\"'-][^:#]{0,40}):( +)(\S.*)")
_OPENS_BLOCK = re.compile(r"( *(?:- +)?)[^#]*: +[|>][-+0-9]* *(?:#.*)?")
_OPENS_PROBLEM = re.compile(r"(?i)( *(?:- +)?)(problema?):(?: +[|>][-+0-9]*)? *(?:#.*)?")
_COMMANDS = (
    r"[lg]e(?:q|qq|qslant)?|[lg]t|cdot|times|ast|[lc]?dotsc?|infty|q?quad|left|right|displaystyle"
    r"|nonumber|notag|[dt]?frac|text\w*|input|begin|bar|forall|in|max|min"
)
_LATEX = re.compile(rf"(?<!\\)\\(?:[(]|(?:{_COMMANDS})\b)")
_AS_TEXT = (*TEXT_KEYS, "problem")
_LONGEST_TEXT = 20_000


def repaired(text: str) -> str:
    """The text with the slips mended that YAML refuses, where the meaning is plain."""
    lines = re.split(r"\r\n?|\n", text)
    tab = min(filter(None, map(_indent, lines)), default=4)  # one level, as spaces have it
    lines = [_respaced(line, tab) for line in lines]
    block_indent, ampersands = None, Ampersands(text)
    for i, line in enumerate(lines):
        if block_indent is not None and (not line.strip() or _indent(line) > block_indent):
            continue
        if problem := _OPENS_PROBLEM.fullmatch(line[:200]):
            # Whatever is indented below is the programme, line by line as it was pasted.
            line = lines[i] = f"{problem[1]}{problem[2]}: |1"
        opens = _OPENS_BLOCK.fullmatch(line) if len(line) < 200 else None
        block_indent = len(opens[1]) if opens else None
        if not opens:
            next_indent = _indent(lines[i + 1]) if i + 1 < len(lines) else 0
            lines[i] = _mended(line, next_indent, ampersands)
    return "\n".join(lines)


def _indent(line: str) -> int:
    return len(line) - len(line.lstrip(" ")) if line.strip() else 0


def _respaced(line: str, tab: int) -> str:
    body = line.lstrip(" \t\xa0")
    indent = line[: len(line) - len(body)].replace("\xa0", " ").expandtabs(tab)
    return indent + re.sub(r"(?<=[:-])\xa0", " ", body.replace("\t", " "))


def _mended(line: str, next_indent: int, ampersands: Ampersands) -> str:
    if line.startswith("```"):
        return ""
    line = re.sub(r"^( *)• ", r"\1- ", line)
    if re.search(r'(?:: +|- +|[\[,] *)"', line):  # there, YAML would take \frac for a form feed
        line = re.sub(r'"([^"\']*)"', lambda m: f"'{m[1]}'" if _LATEX.search(m[1]) else m[0], line)
    match = _KEY.fullmatch(line)
    if not match or standard_key(match[2], _AS_TEXT) not in _AS_TEXT:
        line = ampersands.without_alignment(line)
    if not (match := _KEY.fullmatch(line)):
        return line
    lead, key, gap, value = match.groups()
    meaning = standard_key(key, (*_AS_TEXT, "relations"))
    if meaning in _AS_TEXT:
        if next_indent <= len(lead) and len(value) < _LONGEST_TEXT and not _is_text(value):
            value = json.dumps(value.rstrip(), ensure_ascii=False)
    elif meaning == "relations":
        value = re.sub(r"(?<![\"'=<>])(>=?)", r'"\1"', value)
    else:
        value = re.sub(r"^- +(?=\S)", "-", value)
    return f"{lead}{key}:{gap}{value}"


def _is_text(value: str) -> bool:
    if value[0] in "&!*[{":
        return False
    try:
        root = yaml.compose(f"key: {value}", yaml.BaseLoader)
    except yaml.YAMLError:
        return False
    return root is not None and isinstance(root.value[0][1], yaml.ScalarNode)
