"""What sets each method apart. The engine, the exercises and the pages all ask this table."""

from typing import Literal

from msgspec import Struct

Method = Literal["two-phase", "big-m", "auxiliary", "dual"]


class Traits(Struct, frozen=True, kw_only=True):
    """How a method starts, and how it pivots."""

    # What it adds where no feasible basis is at hand.
    artificials: Literal["by row", "shared", "none"]
    penalises: bool = False  # its artificials cost M, in place of a Phase I
    picks_row_first: bool = False

    @property
    def starts_from_negative_values(self) -> bool:
        """Whether its first basis may be infeasible, so that no row needs its own artificial."""
        return self.artificials != "by row"

    @property
    def drops_redundant_rows(self) -> bool:
        """Whether its Phase I can end with the artificial of a dependent row still basic."""
        return self.artificials == "by row" and not self.penalises


TRAITS: dict[Method, Traits] = {
    "two-phase": Traits(artificials="by row"),
    "big-m": Traits(artificials="by row", penalises=True),
    "auxiliary": Traits(artificials="shared"),
    "dual": Traits(artificials="none", picks_row_first=True),
}
