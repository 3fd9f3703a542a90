"""The folder in which an engine runs, so that it litters no other."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

from tracer.model.errors import OutputError
from tracer.model.outputs import Assets


@contextmanager
def scratch_folder(assets: Assets) -> Iterator[Path]:
    """A temporary folder for an engine to run in, with the files that templates call for."""
    try:
        with TemporaryDirectory(prefix="tracer-") as scratch:
            for asset in assets:
                Path(scratch, asset.name).parent.mkdir(parents=True, exist_ok=True)
                Path(scratch, asset.name).write_bytes(asset.content)
            yield Path(scratch)
    except OSError as error:
        raise OutputError(f"cannot work in a temporary folder: {error.strerror}") from None
