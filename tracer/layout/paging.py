"""Cuts what must stay together, but is too tall for one page or slide."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from tracer.document.blocks import Block, Display, Grid, Group, Heading, Paragraph, Slide, Space
from tracer.layout.sizes import Area, height

# The templates shrink a slide that is too full, so a step need not be cut for a line or two.
_FULLEST_SLIDE = 1.35


def paged(blocks: Iterable[Block], area: Area) -> Iterator[Block]:
    """The blocks, with each group or slide that is too tall cut into several."""
    for block in blocks:
        if isinstance(block, Slide):
            yield from _slides(block, area)
        elif isinstance(block, Group) and height(block, area.width) > _tallest(block) * area.height:
            yield from _groups(block, area)
        else:
            yield block


def _tallest(group: Group) -> float:
    """The share of a page that a group may fill. Several tables part sooner, to leave no gap."""
    tables = sum(isinstance(block, Grid | Display) for block in group.blocks)
    return 0.45 if tables > 2 else 0.85


def _groups(group: Group, area: Area) -> Iterator[Block]:
    part: list[Block] = []
    for inner in paged(group.blocks, area):
        if isinstance(inner, Space):
            inner = Space(min(inner.height, 0.7 * area.height))
        if height(inner, area.width) > 0.85 * area.height:  # only running text can be
            yield from (*part, inner)
            part = []
            continue
        share = 0.9 if part and isinstance(part[-1], Heading | Paragraph) else 0.4
        if part and height(Group((*part, inner)), area.width) > share * area.height:
            yield replace(group, blocks=tuple(part))
            part = []
        part.append(inner)
    if part:
        yield replace(group, blocks=tuple(part))


def _slides(slide: Slide, area: Area) -> Iterator[Slide]:
    match slide.blocks:
        case [Group(boxed=True) as box]:
            parts = _packed(box.blocks, area)
            yield from (replace(slide, blocks=(replace(box, blocks=part),)) for part in parts)
        case _:
            yield from (replace(slide, blocks=part) for part in _packed(slide.blocks, area))


def _packed(blocks: Iterable[Block], area: Area) -> list[tuple[Block, ...]]:
    """The blocks in runs that each fit a slide. A group is opened only if it alone does not."""
    most = _FULLEST_SLIDE * area.height
    parts: list[tuple[Block, ...]] = [()]
    for block in blocks:
        opened = isinstance(block, Group) and height(block, area.width) > most
        for inner in block.blocks if isinstance(block, Group) and opened else [block]:
            if parts[-1] and height(Group((*parts[-1], inner)), area.width) > most:
                parts.append(())
            parts[-1] += (inner,)
    return parts
