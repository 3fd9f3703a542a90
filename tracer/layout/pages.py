"""The whole layout of a document for a typesetting engine."""

from dataclasses import replace

from tracer.document.blocks import Document
from tracer.layout.captions import with_captions_beside
from tracer.layout.fitting import fitted_to_width
from tracer.layout.paging import paged
from tracer.layout.screen import on_screen
from tracer.layout.sizes import TEXT_AREA


def laid_out(document: Document) -> Document:
    """The document fitted to its paper or screen, in width and in height."""
    if document.paper == "screen":
        return replace(document, blocks=tuple(on_screen(document)))
    area = TEXT_AREA[document.paper]
    blocks = with_captions_beside(fitted_to_width(document, document.paper).blocks, area.width)
    return replace(document, blocks=tuple(paged(blocks, area)))
