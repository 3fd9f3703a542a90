"""The one place that reads a user's file."""

import codecs
from pathlib import Path

from tracer.model.errors import Fault, InputError


def read_text(path: Path) -> str:
    def refused(cause: str, fix: str | None = None, line: int | None = None) -> InputError:
        return InputError(Fault(cause, fix, file=str(path), line=line))

    if path.is_dir():
        raise refused("this is a folder", "Name a file in it.")
    try:
        data = path.read_bytes()
    except FileNotFoundError:
        raise refused("there is no such file", "Check its name and folder.") from None
    except OSError as error:
        raise refused(f"the file cannot be read: {error.strerror}") from None
    # PowerShell's `>` writes UTF-16.
    marked_utf16 = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    try:
        return data.decode("utf-16" if marked_utf16 else "utf-8-sig")
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise refused("the file is not UTF-8 text", "Save it as UTF-8.", line) from None
