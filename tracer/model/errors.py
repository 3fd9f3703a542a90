"""The errors that a user can meet. Any other exception is a bug of ours."""

from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches

_LONGEST_QUOTE = 120


class TracerError(Exception):
    """The base of every error that Simplex Tracer raises on purpose."""


@dataclass(frozen=True)
class Fault:
    """One thing that is wrong with an input: why, the likely fix, the value and its place."""

    cause: str
    fix: str | None = None
    value: str | None = None
    file: str | None = None
    line: int | None = None

    def __str__(self) -> str:
        place = ":".join(str(part) for part in (self.file, self.line) if part is not None)
        lines = [f"{place}: {self.cause}" if place else self.cause]
        if self.value:
            lines.append(f"    {shortened(self.value)}")
        if self.fix:
            lines.append(f"  {self.fix}")
        return "\n".join(lines)


class InputError(TracerError):
    """A spec, an option or a file cannot be used. `faults` holds all that was found."""

    def __init__(self, *faults: Fault) -> None:
        super().__init__(*faults)
        self.faults = faults

    def __str__(self) -> str:
        return "\n".join(map(str, self.faults))


class OptionError(InputError):
    """An option that turns out not to suit the problem.

    `key` names it, as `basis` or `pivots.2`, so that the caller can add its place in the spec.
    """

    def __init__(self, fault: Fault, key: str = "") -> None:
        super().__init__(fault)
        self.key = key


class LimitError(TracerError):
    """Solving stopped at `max_pivots`."""


class AuditError(TracerError):
    """A trace or its certificate is wrong. The message names the first wrong place."""


class OutputError(TracerError):
    """A document could not be typeset or written."""


def refusal(cause: str, fix: str | None = None) -> InputError:
    """An error of one fault, whose place the caller will add."""
    return InputError(Fault(cause, fix))


def shortened(text: str, longest: int = _LONGEST_QUOTE) -> str:
    """A user's value on one line of a length fit for a message."""
    text = "".join(
        c if c.isprintable() else repr(c)[1:-1] for c in " ".join(text[: 9 * longest].split())
    )
    return text if len(text) <= longest else text[:longest] + "…"


def suggestion(word: str, known: Iterable[str]) -> str:
    """The likely fix for an unknown word.

    >>> suggestion("metod", ["method", "rule"])
    'Did you mean method?'
    >>> suggestion("fastest", ["dantzig", "bland"])
    'Use one of: dantzig, bland.'
    """
    by_lower = {name.lower(): name for name in known}
    longer = [name for name in by_lower if len(word) > 3 and name.startswith(word.lower())]
    if close := get_close_matches(word.lower(), by_lower, n=1, cutoff=0.7) or longer:
        return f"Did you mean {by_lower[close[0]]}?"
    return f"Use one of: {shortened(', '.join(by_lower.values()), 400)}."
