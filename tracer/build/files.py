"""Writes output files without ever losing a user's work."""

import os
from collections.abc import Collection, Iterable
from pathlib import Path

from tracer.model.errors import Fault, InputError, OutputError
from tracer.readers.files import digest

_SEAL = "Written by Simplex Tracer, which will not replace it once you edit it. Checksum "
_COMMENTS = {".tex": "% {}", ".html": "<!-- {} -->"}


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
        message = f"cannot write {path}: {error.strerror}"
        # On Windows, a viewer locks the file that it shows.
        if isinstance(error, PermissionError) and os.access(path, os.F_OK):
            message += "\n  If it is open in another program, close it and try again."
        raise OutputError(message) from None


def write_sealed(path: Path, source: str) -> None:
    """Write a file that a later run will replace only if nobody has edited it."""
    write_atomically(path, sealed(path, source).encode())


def sealed(path: Path, source: str) -> str:
    """The source under a first line by which `is_edited` knows it again."""
    seal = _SEAL + digest(source.encode())[:12]
    return f"{_COMMENTS[path.suffix].format(seal)}\n{source}"


def is_edited(path: Path) -> bool:
    """Whether this is a `.tex` or a web page that we did not leave as it is."""
    if path.suffix not in _COMMENTS:
        return False
    try:
        whole = path.read_text(encoding="utf-8", errors="replace")
    except OSError:
        return False  # there is nothing to lose, or writing will fail and say why
    return whole != sealed(path, whole.partition("\n")[2])


def refuse_to_replace(outputs: Iterable[Path], inputs: Collection[Path]) -> None:
    """Raise `InputError` if an output is one of the inputs, or was edited by hand."""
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
