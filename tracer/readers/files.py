"""The one place that reads a user's file."""

import codecs
import hashlib
import os
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path

from tracer.model.errors import Fault, InputError

Digests = dict[Path, str | None]

_files_read: ContextVar[Digests] = ContextVar("files_read")


@contextmanager
def noting_files_read() -> Iterator[Digests]:
    """Each file that the block reads, with the digest of what it read, or None if it could not."""
    token = _files_read.set({})
    try:
        yield _files_read.get()
    finally:
        _files_read.reset(token)


def digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def digest_now(path: Path) -> str | None:
    try:
        return digest(path.read_bytes())
    except (OSError, ValueError):
        return None


def read_bytes(path: Path) -> bytes:
    files_read = _files_read.get({})
    files_read[path] = None
    if os.path.isdir(path):  # noqa: PTH112 - unlike Path.is_dir, it survives too long a name
        raise _refused(path, "this is a folder", "Name a file in it.")
    try:
        content = path.read_bytes()
    except (FileNotFoundError, ValueError):
        raise _refused(path, "there is no such file", "Check its name and folder.") from None
    except OSError as error:
        raise _refused(path, f"the file cannot be read: {error.strerror}") from None
    files_read[path] = digest(content)
    return content


def read_text(path: Path) -> str:
    content = read_bytes(path)
    # PowerShell's `>` writes UTF-16.
    marked_utf16 = content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    try:
        return content.decode("utf-16" if marked_utf16 else "utf-8-sig")
    except UnicodeDecodeError as error:
        line = content.count(b"\n", 0, error.start) + 1
        raise _refused(path, "the file is not UTF-8 text", "Save it as UTF-8.", line) from None


def _refused(path: Path, cause: str, fix: str | None = None, line: int | None = None) -> InputError:
    return InputError(Fault(cause, fix, file=str(path), line=line))
