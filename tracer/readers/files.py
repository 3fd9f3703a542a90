"""The one place that reads a user's file."""

import codecs
import hashlib
import logging
import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from pathlib import Path

from tracer.model.errors import Fault, InputError
from tracer.model.limits import MOST_BYTES, MOST_TRACE_BYTES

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
        with path.open("rb") as file:
            return digest(file.read(MOST_TRACE_BYTES))
    except (OSError, ValueError):
        return None


def read_bytes(path: Path, most: int = MOST_BYTES) -> bytes:
    files_read = _files_read.get({})
    files_read[path] = None
    if os.path.isdir(path):  # noqa: PTH112 - unlike Path.is_dir, it survives too long a name
        raise _refused(path, "this is a folder", "Name a file in it.")
    try:
        with path.open("rb") as file:
            content = file.read(most + 1)
    except (FileNotFoundError, ValueError):
        raise _refused(path, "there is no such file", "Check its name and folder.") from None
    except OSError as error:
        raise _refused(path, f"the file cannot be read: {error.strerror}") from None
    files_read[path] = digest(content)
    if len(content) > most:
        raise _refused(path, f"the file is larger than {most // 10**6} MB, which is the limit")
    return content


def read_text(path: Path, most: int = MOST_BYTES) -> str:
    content = read_bytes(path, most)
    try:
        return content.decode(_unicode_encoding(content))
    except UnicodeDecodeError as error:
        line = content.count(b"\n", 0, error.start) + 1
        # One stray byte must not turn the rest of a UTF-8 file into nonsense.
        if content.decode("utf-8", "ignore").isascii() and error.encoding == "utf-8":
            with suppress(UnicodeDecodeError):
                text = content.decode("cp1252")
                doubt = "the file is not UTF-8, so it is read as Windows-1252"
                fix = "If this line looks wrong, save the file as UTF-8."
                fault = Fault(doubt, fix, text.split("\n")[line - 1], str(path), line)
                logging.getLogger("tracer").warning("%s", fault)
                return text
        raise _refused(path, "the file is not UTF-8 text", "Save it as UTF-8.", line) from None


def first_lines(path: Path) -> str:
    """For a glance, which never fails."""
    with suppress(OSError), path.open("rb") as file:
        start = file.read(2**16)
        return start.decode(_unicode_encoding(start), "replace")
    return ""


def _unicode_encoding(content: bytes) -> str:
    """PowerShell's `>` writes UTF-16. Without a mark, the zero bytes give it away."""
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    return {0: "utf-16-be", 1: "utf-16-le"}.get(content.find(0, 0, 2), "utf-8-sig")


def _refused(path: Path, cause: str, fix: str | None = None, line: int | None = None) -> InputError:
    return InputError(Fault(cause, fix, file=str(path), line=line))
