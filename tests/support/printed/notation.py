"""What a page says that its objective row holds."""

from dataclasses import dataclass

from tests.support.printed.maths import linear


@dataclass(frozen=True)
class Notation:
    """The row holds `sign` times the reduced costs of `posed`, and `corner` as its value."""

    posed: dict
    sign: int = 1
    corner: dict | None = None

    @property
    def letter(self):
        (letter,) = self.posed
        return letter

    def letter_value(self, dictionary):
        return dictionary.value * self.posed[self.letter]

    def costs(self, dictionary):
        return {name: self.sign * dictionary.reduced_cost(name) for name in dictionary.columns}


def teach_notation(patterns):
    """Lets these patterns read it. They call their reader's `note` with each Notation."""
    row = "{:Row 0|The objective row}"

    @patterns(row + " holds the reduced costs of {posed}, and {corner} in the column of values.")
    def reduced_costs(reader, posed, corner):
        reader.note(Notation(linear(posed), 1, linear(corner)))

    @patterns(
        row + " holds the indicators $z_j − c_j$ of {posed}, and {corner} in the column of values."
    )
    def indicators(reader, posed, corner):
        reader.note(Notation(linear(posed), -1, linear(corner)))

    adds = "The row $z_j$ adds up the rows, each times the coefficient of its basic variable in "
    below = "{posed}. Below it stand the {cost}s {difference}."

    @patterns(
        adds + "{posed}; its value is " + below,
        adds + "{posed}; its value also counts the constant term {}, and is " + below,
    )
    def cost_rows(reader, posed, difference):
        reader.note(Notation(linear(posed), linear(difference)["c_j"]))

    @patterns(
        "The dictionary gives each basic variable, and {posed}, in terms of the non-basic ones. "
        "The coefficients in the row of {posed} are the reduced costs.",
        "Each row’s entries, times their headings and added up, equal what stands beside the row. "
        "The row of {posed} holds the reduced costs.",
        "The costs $c_j$ and the reduced costs are those of {posed}.",
    )
    def plain(reader, posed):
        reader.note(Notation(linear(posed)))
