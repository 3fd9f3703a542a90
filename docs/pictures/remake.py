"""Remakes the pictures in this folder from real output."""

import shutil
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

import typst

import tracer
from tracer.model.outputs import Mode

HERE = Path(__file__).parent
PROBLEMS = HERE.parents[1] / "problems"

# The picture's name, and its problem, mode, page and dots per inch.
PAGES: dict[str, tuple[str, Mode, int, int]] = {
    "handout": ("bakery", "handout", 1, 110),
    "two-phases": ("two-phases", "handout", 2, 90),
    "slide": ("two-phases", "slides", 7, 130),
    "worksheet": ("homework", "worksheet", 1, 90),
    "key": ("homework", "key", 2, 90),
}
BATCH = ["bakery", "cycling", "homework", "infeasible", "unbounded"]
TERMINAL = (
    "#set page(width: auto, height: auto, margin: 1em, fill: luma(245))\n#raw(sys.inputs.text)"
)


def pages(scratch: Path) -> None:
    for name, (problem, mode, page, dpi) in PAGES.items():
        pdf = tracer.render(PROBLEMS / f"{problem}.yaml", scratch / name, modes=[mode])[0]
        flags = ["-png", "-singlefile", "-f", str(page), "-r", str(dpi)]
        subprocess.run(["pdftoppm", *flags, pdf, HERE / name], check=True)


def batch(scratch: Path) -> None:
    shutil.copytree(PROBLEMS, scratch / "problems")
    command = [sys.executable, "-m", "tracer", "render", *(f"problems/{n}.yaml" for n in BATCH)]
    table = subprocess.check_output([*command, "-o", "handouts"], cwd=scratch, text=True)
    inputs = {"text": table.rstrip()}
    typst.compile(TERMINAL.encode(), output=HERE / "batch.png", format="png", sys_inputs=inputs)


if __name__ == "__main__":
    with TemporaryDirectory() as folder:
        pages(Path(folder))
        batch(Path(folder))
