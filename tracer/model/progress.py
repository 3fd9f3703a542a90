"""How a long solve lets its caller follow it."""


class Progress:
    """Hears of each pivot, and does nothing. A terminal's subclass shows the count."""

    def pivoted(self, count: int) -> None:
        """The solve has made this many pivots."""

    def ended(self) -> None:
        """The solve is over, with an outcome or an error."""


SILENT = Progress()
