"""Reads what to make: the modes, the formats, the engine and the user's own templates."""

import re
from collections.abc import Iterable, Iterator
from os import PathLike
from pathlib import Path, PurePosixPath
from typing import Any, get_args

from tracer.model.errors import Fault, InputError, refusal, suggestion
from tracer.model.folders import OUR_TEMPLATES
from tracer.model.outputs import Asset, Engine, Format, Mode, Override, Request
from tracer.readers.files import read_bytes, read_text

WRITERS = ("latex", "typst", "html")

_FILE_NAME = re.compile(r'[{"]([\w][\w ./-]{0,99})(?=[}"])')
_IMPLIED_SUFFIXES = ("", ".pdf", ".png", ".jpg", ".tex", ".sty", ".cls")


def read_request(
    modes: Iterable[str],
    formats: Iterable[str],
    engine: str,
    templates: str | PathLike[str] | None,
    force: bool,
) -> Request:
    """What is to be made, checked and with the user's templates read. Raises `InputError`."""
    overrides = () if templates is None else tuple(_overrides(Path(templates)))
    assets = {a.name: a for override in overrides for a in _assets(override, Path(templates or ""))}
    return Request(
        _chosen("mode", modes, Mode),
        _chosen("format", formats, Format),
        _chosen("engine", engine, Engine)[0],
        overrides,
        tuple(assets.values()),
        force,
    )


def our_templates() -> list[Path]:
    """The files that a user's templates may take the place of."""
    return [file for name in WRITERS for file in sorted((OUR_TEMPLATES / name).glob("*.j2"))]


def _chosen(what: str, given: Iterable[str], kind: object) -> tuple[Any, ...]:
    words = tuple(dict.fromkeys([given] if isinstance(given, str) else given))
    for word in words or ("",):
        if word not in get_args(kind):
            raise refusal(f"{what} cannot be {word!r}", suggestion(word, get_args(kind)))
    return words


def _overrides(folder: Path) -> Iterator[Override]:
    places = (folder, *(folder / name for name in WRITERS))
    found = [file for place in places for file in sorted(place.glob("[!.]*.j2"))]
    if not found:
        cause = "there are no templates here" if folder.is_dir() else "there is no such folder"
        raise InputError(Fault(cause, f"Start from: tracer templates {folder}", file=str(folder)))
    known, seen = [file.name for file in our_templates()], dict[str, Path]()
    for file in found:
        if file.name not in known:
            fix = suggestion(file.name, known)
            raise InputError(Fault("no template of ours has this name", fix, file=str(file)))
        if (twin := seen.setdefault(file.name, file)) != file:
            raise InputError(Fault(f"{twin} has the same name", "Keep only one.", file=str(file)))
        yield Override(file, read_text(file))


def _assets(override: Override, folder: Path) -> Iterator[Asset]:
    """The files that a template names in braces or quotes, beside it or at the top of `folder`."""
    for word in _FILE_NAME.findall(override.source):
        if word.endswith(".j2") or ".." in PurePosixPath(word).parts:
            continue
        for name in (word + suffix for suffix in _IMPLIED_SUFFIXES):
            places = (override.path.parent / name, folder / name)
            if path := next(filter(Path.is_file, places), None):
                yield Asset(name, path, read_bytes(path))
