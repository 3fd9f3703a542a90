"""Measures the wording tests: makes small changes one at a time, and counts those that are caught.

A change is to a sign, comparison or branch in tracer/explain, or to a word of the English
catalogue. One that the tests miss is tried on many other pages, to learn whether it alters any.
The usual mutation tools do neither of these last two things.

    python benchmarks/mutations.py [COUNT] [SEED]
"""

import ast
import os
import random
import re
import shutil
import subprocess
import sys
from collections import Counter
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

ROOT = Path(__file__).parents[1]
CATALOGUE = Path("templates/locales/en.yaml")
SHARE_OF_WORDS = 1 / 3
PATIENCE = 600  # seconds; a change may make a loop endless

_COMPARISONS = [(ast.Lt, ast.LtE), (ast.Gt, ast.GtE), (ast.Lt, ast.Gt), (ast.Eq, ast.NotEq)]
_OPERATORS = [*_COMPARISONS, (ast.In, ast.NotIn), (ast.Add, ast.Sub), (ast.And, ast.Or)]
_SIGNS = [("+", "−"), ("≤", "≥"), ("<=", ">="), ("minimize", "maximize")]
_WORDS = [
    *[("most", "least"), ("raise", "lower"), ("rises", "falls"), ("enters", "leaves")],
    *[("positive", "negative"), ("smallest", "largest"), ("first", "last"), ("above", "below")],
    *[("minimize", "maximize"), ("minimum", "maximum"), ("feasible", "infeasible"), ("no", "some")],
    *[("No", "Some"), ("upper", "lower"), ("row", "column"), ("add", "subtract"), ("zero", "one")],
    *[("<improving>", "<raising>"), ("<limiting>", "<raising>"), ("slack", "surplus")],
]


class Change(NamedTuple):
    """`text` is the whole changed file."""

    file: Path
    line: int
    said: str
    text: str


def _both_ways(pairs: list) -> list:
    return [*pairs, *((second, first) for first, second in pairs)]


def _variants(node: ast.AST) -> Iterator[ast.expr]:
    match node:
        case ast.Compare(left, [operator], right):
            others = (new for old, new in _both_ways(_OPERATORS) if isinstance(operator, old))
            yield from (ast.Compare(left, [new()], right) for new in others)
        case ast.BinOp(left, ast.Add() | ast.Sub() as operator, right):
            yield ast.BinOp(left, ast.Sub() if isinstance(operator, ast.Add) else ast.Add(), right)
        case ast.BoolOp(operator, values):
            yield ast.BoolOp(ast.Or() if isinstance(operator, ast.And) else ast.And(), values)
        case ast.UnaryOp(ast.USub() | ast.Not(), operand):
            yield operand
        case ast.IfExp(test, body, otherwise):
            yield ast.IfExp(test, otherwise, body)
        case ast.Constant(str(value)):
            yield from (ast.Constant(new) for old, new in _both_ways(_SIGNS) if value == old)


def _changes_to_code(file: Path) -> Iterator[Change]:
    source = (ROOT / file).read_bytes()
    starts = [0, *(match.end() for match in re.finditer(b"\n", source))]
    for node in ast.walk(ast.parse(source)):
        variants = list(_variants(node))
        if isinstance(node, ast.If):
            node, variants = node.test, [ast.Constant(True), ast.Constant(False)]
        for variant in variants:
            start = starts[node.lineno - 1] + node.col_offset
            end = starts[node.end_lineno - 1] + node.end_col_offset
            new = f"({ast.unparse(variant)})"
            text = source[:start].decode() + new + source[end:].decode()
            yield Change(file, node.lineno, f"{ast.unparse(node)} → {new}", text)


def _changes_to_words() -> Iterator[Change]:
    source = (ROOT / CATALOGUE).read_text(encoding="utf-8")
    for old, new in _both_ways(_WORDS):
        # Not in a key, a field or a comment.
        for word in re.finditer(rf"(?<=[ \"]){old}(?=[ .,;\"\n])", source):
            before = source[: word.start()]
            if "#" not in before.rpartition("\n")[2]:
                text = before + new + source[word.end() :]
                yield Change(CATALOGUE, before.count("\n") + 1, f"{old} → {new}", text)


def drawn(count: int, dice: random.Random) -> list[Change]:
    files = sorted(path.relative_to(ROOT) for path in (ROOT / "tracer/explain").rglob("*.py"))
    to_code = [change for file in files for change in _changes_to_code(file)]
    words = round(count * SHARE_OF_WORDS)
    return dice.sample(to_code, count - words) + dice.sample(list(_changes_to_words()), words)


def _run(folder: Path, *words: str) -> subprocess.CompletedProcess:
    command, path = [sys.executable, *words], {"PYTHONPATH": str(folder)}
    return subprocess.run(
        command, cwd=folder, env=os.environ | path, capture_output=True, timeout=PATIENCE
    )


def other_pages(folder: Path) -> bytes:
    """Digests of pages that the tests do not know."""
    return _run(folder, "benchmarks/other_pages.py").stdout


def verdict(change: Change | None, unchanged_pages: bytes) -> str:
    with TemporaryDirectory() as name:
        folder = Path(name)
        for part in ("tracer", "templates", "tests", "problems", "benchmarks"):
            shutil.copytree(ROOT / part, folder / part, ignore=shutil.ignore_patterns("*.pyc"))
        shutil.copy(ROOT / "pyproject.toml", folder)
        if change:
            (folder / change.file).write_text(change.text, encoding="utf-8")
        try:
            # The references come first, since they are the quickest to fail.
            for tests in ("tests/wording/test_reference_pages.py", "tests/wording"):
                if _run(folder, "-m", "pytest", "-x", "--tb=no", tests).returncode:
                    return "caught"
        except subprocess.TimeoutExpired:
            return "caught"
        return "alters no page" if other_pages(folder) == unchanged_pages else "MISSED"


def main(count: str = "60", seed: str = "1") -> int:
    pages = other_pages(ROOT)
    if not pages or verdict(None, pages) != "alters no page":
        sys.exit("The tests must pass, and the pages repeat, before anything is changed.")
    changes, counts = drawn(int(count), random.Random(int(seed))), Counter[str]()
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        verdicts = pool.map(lambda change: verdict(change, pages), changes)
        for change, result in zip(changes, verdicts, strict=True):
            counts[result] += 1
            print(f"{result:15} {change.file}:{change.line}  {change.said}", flush=True)
    print(", ".join(f"{number} {result}" for result, number in counts.items()))
    return int("MISSED" in counts)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
