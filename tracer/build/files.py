"""Writes output files without ever losing a user's work."""

import hashlib
import os
from collections.abc import Collection, Iterable
from pathlib import Path

from tracer.model.errors import Fault, InputError, OutputError

_SEAL = "% Written by Simplex Tracer, which will not replace it once you edit it. Checksum "


def write_atomically(path: Path, content: bytes) -> None:
    """An interrupt or a full disk leaves the earlier file whole."""
    partial = path.with_name(f".{path.name}.{os.getpid()}.part")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            partial.write_bytes(content)
            partial.replace(path)
        finally:
            partial.unlink(missing_ok=True)
    except OSError as error:
        raise OutputError(f"cannot write {path}: {error.strerror}") from None


def sealed(tex: str) -> str:
    """The source under a first line by which `is_edited` knows it again."""
    return f"{_SEAL}{hashlib.sha256(tex.encode()).hexdigest()[:12]}\n{tex}"


def is_edited(path: Path) -> bool:
    """Whether this is a `.tex` that we did not leave as it is."""
    try:
        tex = path.read_text(encoding="utf-8", errors="replace") if path.suffix == ".tex" else None
    except OSError:
        return False  # there is nothing to lose, or writing will fail and say why
    return tex is not None and tex != sealed(tex.partition("\n")[2])


def refuse_to_replace(outputs: Iterable[Path], inputs: Collection[Path]) -> None:
    for path in outputs:
        alike = (file for file in inputs if file.name.casefold() == path.name.casefold())
        if any(path.exists() and file.exists() and path.samefile(file) for file in alike):
            cause = "this file is an input, and an output would replace it"
        elif is_edited(path):
            cause = "this file was edited or written by hand, and would be replaced"
        else:
            continue
        fix = "Move it, choose another folder with -o, or replace it with --force."
        raise InputError(Fault(cause, fix, file=str(path)))
