"""Prints the figures of docs/performance.md, with their targets. Name some to run only those."""

import json
import logging
import multiprocessing
import os
import shutil
import subprocess
import sys
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from random import Random
from statistics import median
from tempfile import TemporaryDirectory

import plain_tableau
from timing import medians, pdflatex, rendering, run, tracer

from tracer import load, solve

HERE = Path(__file__).parent
HANDOUT = HERE.parent / "tests" / "cases" / "lectures" / "chosen-pivots.yaml"
BAKERY = HERE.parent / "problems" / "bakery.yaml"
_TREE_SEEDS = (100, 138)
ENGINES = ("latex", "typst")
_EIGHT_PARTS = """
parts: [formulate, graph, standard-form, basic-solutions, simplex, dual,
        {ask: check-point, point: [6, 0]}, sensitivity]
"""

Line = tuple[str, str, str, str, bool | None]  # work, times, result, target, whether it is met


def slower(work: str, ours: float, base: float, most: float | None) -> Line:
    times, ratio = f"{ours:.2f} s / {base:.2f} s", ours / base
    return (
        work,
        times,
        f"{ratio:.2f} ×",
        f"at most {most} ×" if most else "",
        most and ratio <= most,
    )


def faster(work: str, ours: float, base: float, least: float) -> Line:
    times, ratio = f"{ours:.2f} s / {base:.2f} s", base / ours
    return work, times, f"{ratio:.1f} × as fast", f"{least} ×", ratio >= least


def handout(scratch: Path) -> Iterator[Line]:
    ours = [rendering(HANDOUT, "--engine", each, into=scratch / "out") for each in ENGINES]

    def first_run() -> None:
        shutil.rmtree(os.environ["XDG_CACHE_HOME"], ignore_errors=True)
        ours[0]()

    tracer("render", HANDOUT, "--format", "tex", "-o", scratch)
    tex = scratch / f"{HANDOUT.stem}.tex"
    first, bare_then = medians(5, first_run, lambda: pdflatex(tex))
    medians(2, *ours)
    latex, typst, bare = medians(11, *ours, lambda: pdflatex(tex))
    yield slower("one handout, LaTeX / bare pdflatex", latex, bare, 2.0)
    yield slower("the same, with an empty cache", first, bare_then, None)
    yield slower("one handout, Typst / bare pdflatex", typst, bare, 1.3)


def parts(scratch: Path) -> Iterator[Line]:
    out = scratch / "out"
    eight = scratch / "eight.yaml"
    eight.write_text(BAKERY.read_text() + _EIGHT_PARTS)
    for engine in ENGINES:
        key = rendering(eight, "--mode", "key", "--engine", engine, into=out)
        plain = rendering(BAKERY, "--engine", engine, into=out)
        medians(2, key, plain)
        work = f"a key of eight parts / the plain handout, `--engine {engine}`"
        yield slower(work, *medians(11, key, plain), 1.5)


def _exercises(folder: Path, count: int) -> Path:
    for seed in range(count // 60):
        tracer("generate", "--steps", 3, "--count", 60, "--seed", seed, "-o", folder / str(seed))
    return folder


def batch(scratch: Path) -> Iterator[Line]:
    specs, out = _exercises(scratch / "specs", 60), scratch / "out"
    tracer("render", specs, "--format", "tex", "-o", scratch / "tex")
    sources = sorted((scratch / "tex").rglob("*.tex"))
    latex, typst, again, loop = medians(
        3,
        *(rendering(specs, "--jobs", 2, "--engine", each, into=out) for each in ENGINES),
        lambda: tracer("render", specs, "--jobs", 2, "--engine", "typst", "-o", out),
        lambda: pdflatex(*sources),
    )
    yield faster("60 handouts on 2 cores, LaTeX / a loop of pdflatex", latex, loop, 2.5)
    yield faster("the same, Typst", typst, loop, 5)
    yield faster("the same again, nothing changed", again, loop, 20)


def dense(scratch: Path) -> Iterator[Line]:
    """The right-hand sides decide how many pivots there are."""
    for low, high in ((400, 600), (1, 9)):
        yield _dense(scratch / "dense.yaml", low, high)


def _dense(spec: Path, low: int, high: int) -> Line:
    random = Random(1)
    costs, *a = ([random.randint(1, 9) for _ in range(105)] for _ in range(71))
    b = [random.randint(low, high) for _ in a]
    spec.write_text(json.dumps({"maximize": costs, "A": a, "b": b, "relations": ["<="] * 70}))
    words, found = ("solve", spec, "--detail", "result", "--rule", "bland"), []
    ours, plain = medians(
        3, lambda: tracer(*words), lambda: found.append(plain_tableau.solve(costs, a, b))
    )
    trace = json.loads(subprocess.check_output([sys.executable, "-m", "tracer", *words, "--json"]))
    best, pivots = found[0]
    if (trace["objective"], len(trace["steps"]) - 1) != (str(best), pivots):
        sys.exit("the baseline made other pivots")
    work = f"dense 70 × 105, b from {low} to {high}, {pivots} pivots / a tableau of `Fraction`"
    return faster(work, ours, plain, 10)


def tree(scratch: Path) -> Iterator[Line]:
    """Two problems of one size, whose seeds give trees of about 200 and 1,000 nodes."""
    specs = [_knapsacks(scratch / f"{seed}.yaml", seed) for seed in _TREE_SEEDS]
    nodes = [len(solve(spec, detail="result").nodes) for spec in specs]
    works = [partial(tracer, "solve", spec, "--detail", "result") for spec in (BAKERY, *specs)]
    bakery, small, large = medians(7, *works)
    yield slower(f"a tree of {nodes[0]} nodes / the bakery", small, bakery, 5)
    yield slower(f"a tree of {nodes[1]:,} nodes / {nodes[0]}", large, small, 6)
    memory = works[1]()
    yield (
        f"peak memory of {nodes[0]} nodes",
        "",
        f"{memory:.0f} MB",
        "at most 200 MB",
        memory <= 200,
    )


def _knapsacks(spec: Path, seed: int) -> Path:
    random, names = Random(seed), [f"x{j}" for j in range(1, 11)]
    keys = {
        "maximize": [random.randint(20, 40) for _ in names],
        "A": [[random.randint(10, 30) for _ in names] for _ in range(4)],
        "b": [random.randint(150, 250) for _ in range(4)],
        "relations": ["<="] * 4,
        "bounds": [f"{', '.join(names)} integer"],
        "max_nodes": 2000,
    }
    spec.write_text(json.dumps(keys))
    return spec


def growth(scratch: Path) -> Iterator[Line]:
    folders = [_exercises(scratch / str(count), count) for count in (600, 60)]
    for engine in ENGINES:
        yield from _growth(folders, engine, scratch / "out")


def _growth(folders: list[Path], engine: str, out: Path) -> Iterator[Line]:
    big, small = (rendering(specs, "--jobs", 2, "--engine", engine, into=out) for specs in folders)
    more, less = [], []
    many, few = medians(3, lambda: more.append(big()), lambda: less.append(small()))
    yield slower(f"600 handouts / 60, `--engine {engine}`", many, few, 11)
    sizes, ratio = f"{median(more):.0f} MB / {median(less):.0f} MB", median(more) / median(less)
    yield "their peak memory", sizes, f"{ratio:.2f} ×", "at most 1.5 ×", ratio <= 1.5


def exercises(scratch: Path) -> Iterator[Line]:
    one = rendering(HANDOUT, into=scratch / "out")
    for flags in ("--steps 4", "--steps 4 --with tie", "--steps 5 --with phase-one"):
        words = f"generate --variables 4 --constraints 4 {flags} --count 30 --force -o".split()
        ours, base = medians(3, lambda words=words: tracer(*words, scratch), one)
        yield slower(f"30 exercises, 4 × 4, `{flags}` / one handout", ours, base, 10)


def public(_: Path) -> Iterator[Line]:
    if folder := os.environ.get("TRACER_PUBLIC_CASES"):
        files = Path(folder).glob("*.mps")
        peak, name = max((tracer("solve", f, "--detail", "result"), f.name) for f in files)
        yield f"peak memory of {name}", "", f"{peak:.0f} MB", "at most 300 MB", peak <= 300


_PROGRAMME = "max 3x_1 + 2x_2\ns.t. x_1 + x_2 <= 4\nx >= 0\n\n"
_PROSE = "Some words on $a^2$, and *more* of them in a \\emph{second} clause. Why?\n"
_TERMS = "".join(f" + 2 x{j}" for j in range(40))
# For each format: its start, a stretch that is repeated, and its end.
_LONG_FILES = {
    "sheet.tex": ("", _PROSE * 10 + "\n" + _PROGRAMME, ""),
    "sheet.md": ("", _PROSE * 10 + "\n" + _PROGRAMME, ""),
    "rows.txt": ("max x1\n", f"{_TERMS} <= 4\n", ""),
    "lindo.lp": ("! rows\nmax x1\nst\n", f"{_TERMS} < 4\n", "end\n"),
    "lp_solve.lp": ("max: x1;\n", f"{_TERMS} <= 4;\n", ""),
}


def reading(scratch: Path) -> Iterator[Line]:
    """Within this process, so that starting up hides no growth."""
    logging.getLogger("tracer").disabled = True
    for name, (start, stretch, end) in _LONG_FILES.items():
        paths = [scratch / f"{count}-{name}" for count in (480, 60)]
        for path, count in zip(paths, (480, 60), strict=True):
            path.write_text(start + stretch * count + end, encoding="utf-8")
        long, short = medians(5, *(partial(load, path) for path in paths))
        yield slower(f"reading `{name}`, 8 times as long / the short one", long, short, 10)


def site(scratch: Path) -> Iterator[Line]:
    if (HERE.parent / "site").exists():
        from browser import measured

        spec = min(_exercises(scratch, 60).rglob("*.yaml"))
        size, ours, native = measured(spec.read_text(encoding="utf-8"), scratch)
        work = "the site until its first edit is answered, gzipped"
        yield work, "", f"{size:.1f} MB", "at most 8 MB", size <= 8
        _, _, *verdict = slower("", ours, native, 4)
        times = f"{1000 * ours:.0f} ms / {1000 * native:.0f} ms"
        yield "a 3 × 3 handout, redrawn in the browser / natively", times, *verdict


def peer(scratch: Path) -> Iterator[Line]:
    if python := os.environ.get("PEER_PYTHON"):

        def theirs() -> None:
            run(python, HERE / "peer.py", cwd=scratch)
            pdflatex(scratch / "peer.tex")

        ours = rendering(HANDOUT, into=scratch / "out")
        sage, own, mine = medians(5, theirs, lambda: pdflatex(scratch / "peer.tex"), ours)
        yield slower("SageMath and pdflatex / its own pdflatex", sage, own, None)
        yield slower("one handout, LaTeX / SageMath and pdflatex", mine, sage, None)


_PARTS = (handout, parts, batch, dense, tree, growth, exercises, reading, public, site, peer)
MEASUREMENTS = {part.__name__: part for part in _PARTS}


def measure(name: str) -> None:
    with TemporaryDirectory() as folder:
        os.environ["XDG_CACHE_HOME"] = str(Path(folder, "cache"))
        (scratch := Path(folder, name)).mkdir()
        for *cells, is_met in MEASUREMENTS[name](scratch):
            print(f"| {' | '.join(cells)}{', missed' * (is_met is False)} |", flush=True)


if __name__ == "__main__":
    print("| work / baseline | medians | result | target |\n| --- | --- | --- | --- |", flush=True)
    for each in sys.argv[1:] or MEASUREMENTS:
        # A command's peak memory counts that of the process that starts it, so each is a new one.
        process = multiprocessing.get_context("spawn").Process(target=measure, args=(each,))
        process.start()
        process.join()
        if process.exitcode:
            sys.exit(process.exitcode)
