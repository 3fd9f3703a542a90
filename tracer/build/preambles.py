"""Keeps our preambles precompiled for pdflatex, which halves its time.

A format is used only while every file that went into it is unchanged. It is put in place in one
step, under a name that its contents decide, so parallel runs cannot mix two up.
"""

import os
import re
from collections.abc import Callable, Iterable
from contextlib import suppress
from pathlib import Path

from tracer.build.files import write_atomically
from tracer.build.scratch import scratch_folder
from tracer.model.errors import OutputError
from tracer.model.folders import cache_folder
from tracer.readers.files import digest

END_OF_SHARED = "% What follows differs from one document to the next.\n"

_MOST_KEPT = 8  # each takes about 10 MB

Runner = Callable[[Path, list[str]], object]


def precompiled(program: str, preamble: str, run: Runner) -> Path | None:
    """The format's file, or None if there can be none. `run` runs the program in a folder."""
    if (folder := cache_folder("latex")) is None:
        return None
    search = sorted((key, value) for key, value in os.environ.items() if key.startswith("TEX"))
    inputs = folder / f"{digest(repr((program, search, preamble)).encode())[:20]}.inputs"
    with suppress(OSError, ValueError):
        if (found := _format_for(inputs, inputs.read_text(encoding="utf-8").split("\n"))).exists():
            return found
    with suppress(OSError, OutputError), scratch_folder(()) as scratch:
        (scratch / "document.tex").write_text(f"{preamble}\\dump\n", encoding="utf-8")
        run(scratch, ["-ini", "-recorder", "&pdflatex"])
        record = (scratch / "document.fls").read_text(encoding="utf-8", errors="replace")
        read = sorted({program, *filter(os.path.isabs, re.findall(r"(?m)^INPUT (.*)", record))})
        made = _format_for(inputs, read)
        write_atomically(made, (scratch / "document.fmt").read_bytes())
        write_atomically(inputs, "\n".join(read).encode())
        for old in sorted(folder.glob("*.fmt"), key=os.path.getmtime)[:-_MOST_KEPT]:
            old.unlink()
        return made
    return None


def _format_for(inputs: Path, files: Iterable[str]) -> Path:
    stamps = [(found.st_mtime_ns, found.st_size) for found in map(os.stat, files)]
    return inputs.with_name(f"{inputs.stem}-{digest(repr(stamps).encode())[:12]}.fmt")
