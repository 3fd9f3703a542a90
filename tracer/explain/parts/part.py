"""What a mode asks of a part, whatever its kind."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

from msgspec import Struct

from tracer.document.blocks import Block
from tracer.document.text import Text
from tracer.explain.notation.notation import Notation
from tracer.explain.page import Page
from tracer.model.options import Options
from tracer.model.problem import Problem


class MarkScheme(NamedTuple):
    """What a key prints beside each share of the work, and beside the conclusion."""

    share: Text
    conclusion: Text


class Part(ABC):
    """One thing that is asked about a problem. A mode picks among its four ways of saying it."""

    stays_together = False  # whether a worksheet keeps the question and its room on one page

    @abstractmethod
    def question(self) -> Iterable[Block]:
        """What a student is asked to do, with the conventions that make one answer right."""

    @abstractmethod
    def room(self) -> Iterable[Block]:
        """Where the student answers. It shows nothing of the answer unless an option says so."""

    @abstractmethod
    def short_answer(self, marks: MarkScheme) -> Iterable[Block]:
        """The answer for a marker."""

    @abstractmethod
    def worked_answer(self) -> Iterable[Block]:
        """The answer with its reasons, for a handout or slides."""

    def shares(self) -> int:
        """How many equal shares of the problem's points the short answer gives."""
        return 1

    def afterword(self) -> Iterable[Block]:
        """What a key adds once every part has been answered."""
        return ()

    def worked_answer_after(self, statement: Sequence[Block]) -> Iterator[Block]:
        """The problem's statement, and then this first part, which may put a figure beside it."""
        yield from statement
        yield from self.worked_answer()


PartMaker = Callable[[Notation, Page], Part]


class Question(Struct, frozen=True):
    """A problem and its parts. Our letters keep clear of the `columns` and `artificials` too."""

    problem: Problem
    options: Options
    parts: tuple[PartMaker, ...]
    columns: tuple[str, ...] = ()
    artificials: tuple[str, ...] = ()
