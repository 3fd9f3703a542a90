"""What the form and the method settle about a page's notation."""

from msgspec import Struct

from tracer.model.settings.style import Style


class Conventions(Struct, frozen=True):
    """What the form and the method settle about the notation.

    `phrases` picks, for each `<phrase>` of the catalogue, the variant that is true here.

    No letter of ours may be one of `reserved_letters`, and no row be named by one of
    `matrix_letters`. With `names_costs`, the work calls the costs that it poses c. If it
    `relaxes`, an integer problem is stated without its integers.
    """

    style: Style
    phrases: dict[str, str]
    reserved_letters: str
    matrix_letters: str
    names_costs: bool
    relaxes: bool
