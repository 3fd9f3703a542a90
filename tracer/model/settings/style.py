"""A textbook's notation, as independent settings. The defaults are those of `bertsimas`."""

from typing import Literal

from msgspec import Struct

PivotMark = Literal["underline", "box", "circle", "asterisk"]


class Style(Struct, frozen=True, omit_defaults=True):
    """A textbook's notation. `docs/styles.md` says what each setting does."""

    name: str = "bertsimas"
    layout: Literal["full", "dictionary", "condensed"] = "full"
    solves: Literal["minimum", "maximum", "as-given"] = "minimum"
    signs: Literal["c-z", "z-c"] = "c-z"
    objective_row: Literal["top", "bottom"] = "top"
    objective_column: Literal["none", "first", "last"] = "none"
    cost_rows: bool = False
    values: Literal["left", "right"] = "left"
    values_heading: Literal["none", "rhs", "right-side", "solution"] = "none"
    basis_side: Literal["left", "right"] = "left"
    basis_heading: Literal["none", "basic", "basic-variable"] = "none"
    row_labels: Literal["equation", "name", "value"] = "equation"
    row_numbers: Literal["none", "row", "equation"] = "none"
    column_order: Literal["standard", "surplus-artificial-slack"] = "standard"
    barred_artificials: bool = False
    spent_artificials: Literal["kept", "dropped"] = "kept"
    before_pricing: bool = False
    pivot_mark: PivotMark = "underline"
    shadow_prices: Literal["change", "improvement"] = "change"
    objective_letter: str = "z"
    phase_one_letter: str = "w"
    terms: dict[str, str] = {}
