"""Loads the Jinja templates of a writer."""

from collections.abc import Callable
from typing import Any

import jinja2


def environment(folder: str, **filters: Callable[..., Any]) -> jinja2.Environment:
    """Braces and `#` belong to LaTeX and Typst, so Jinja's marks are `<< >>`, `<% %>`, `<# #>`."""
    jinja = jinja2.Environment(
        loader=jinja2.PackageLoader("tracer", f"templates/{folder}"),
        block_start_string="<%",
        block_end_string="%>",
        variable_start_string="<<",
        variable_end_string=">>",
        comment_start_string="<#",
        comment_end_string="#>",
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
        undefined=jinja2.StrictUndefined,
        auto_reload=False,
    )
    jinja.filters.update(filters, kind=lambda block: type(block).__name__.lower())
    jinja.filters["decimal"] = lambda number: f"{number:.3f}".rstrip("0").rstrip(".")
    return jinja
