"""Times whole processes against their baselines, in turns, so that a busy moment slows both."""

import os
import shutil
import subprocess
import sys
from collections.abc import Callable
from pathlib import Path
from statistics import median
from time import perf_counter

Work = Callable[[], object]


def run(*command: object, cwd: Path | None = None) -> float:
    """Returns the peak memory of the largest process, in MB."""
    quiet = subprocess.DEVNULL
    process = subprocess.Popen(list(map(str, command)), cwd=cwd, stdout=quiet, stderr=quiet)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = status
    if status:
        sys.exit(f"failed: {' '.join(map(str, command))}")
    return usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)


def tracer(*words: object) -> float:
    return run(Path(sys.executable).with_name("tracer"), *words)


def pdflatex(*sources: Path) -> None:
    for source in sources:
        run("pdflatex", "-interaction=batchmode", source.name, cwd=source.parent)


def rendering(*words: object, into: Path) -> Callable[[], float]:
    """Always into an empty folder."""

    def work() -> float:
        shutil.rmtree(into, ignore_errors=True)
        return tracer("render", *words, "-o", into)

    return work


def medians(rounds: int, *works: Work) -> list[float]:
    def seconds(work: Work) -> float:
        start = perf_counter()
        work()
        return perf_counter() - start

    times = [list(map(seconds, works)) for _ in range(rounds)]
    return list(map(median, zip(*times, strict=True)))
