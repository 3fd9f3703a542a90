"""The students who each get a sheet of their own."""

from msgspec import Struct


class Student(Struct, frozen=True):
    """One of a class. The `id` decides which problems are drawn."""

    id: str
    name: str

    def __str__(self) -> str:
        return self.name if self.name == self.id else f"{self.name} ({self.id})"


class Roster(Struct, frozen=True):
    """A class list.

    `delimiter` is the one that the lecturer's spreadsheet uses. `notes` say how it was read.
    """

    students: tuple[Student, ...]
    delimiter: str
    notes: tuple[str, ...] = ()


def plain_id(written: str) -> str:
    """A spreadsheet drops leading zeros when it saves, and that must not make another student."""
    return written.lstrip("0").casefold() or written
