"""Where work is kept between runs. Nothing there is needed, and all of it is safe to delete."""

import os
from pathlib import Path


def cache_folder(name: str) -> Path | None:
    """None if it cannot be made."""
    root = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA")
    try:
        folder = Path(root or Path.home() / ".cache", "simplex-tracer", name).absolute()
        folder.mkdir(parents=True, exist_ok=True, mode=0o700)
    except (OSError, RuntimeError):
        return None
    return folder if os.access(folder, os.W_OK) else None
