"""The options. Each field is at once a spec key, a flag and a keyword of the Python API."""

from fractions import Fraction
from os import PathLike
from typing import Annotated, Literal, TypedDict

from msgspec import Meta, Struct
from msgspec.structs import astuple

from tracer.model.style import Style

Method = Literal["two-phase", "big-m", "auxiliary", "dual"]
Form = Literal["tableau", "revised", "matrix"]
Inverse = Literal["explicit", "product", "lu"]
Rule = Literal["dantzig", "bland", "greatest-improvement", "steepest-edge"]
Ties = Literal["smallest-index", "first-row", "lexicographic"]
Artificials = Literal["needed", "no-slack", "all"]
OnCycle = Literal["bland", "stop"]
Detail = Literal["full", "brief", "result"]
Paper = Literal["a4", "letter"]
Figure = Literal["auto", "none", "columns"]
Language = Literal["en", "pt", "es"]
Numbers = Literal["fraction", "decimal"]
DecimalMark = Literal["point", "comma"]
Hints = Literal["none", "faded"]
Grids = Literal["spare", "exact"]


class ChosenPivot(Struct, frozen=True, omit_defaults=True):
    """A pivot of the lecturer's own. Without `leave`, the ratio test and `ties` decide."""

    enter: str
    leave: str | None = None

    def __str__(self) -> str:
        return self.enter if self.leave is None else f"{self.enter}:{self.leave}"


class Names(Struct, frozen=True, omit_defaults=True):
    """The letters of the added variables. None leaves the choice to us."""

    slack: str | None = None
    surplus: str | None = None
    artificial: str | None = None

    def under(self, stronger: "Names") -> "Names":
        pairs = zip(astuple(stronger), astuple(self), strict=True)
        return Names(*(first or second for first, second in pairs))


class Options(Struct, frozen=True):
    method: Annotated[Method, Meta(description="How to reach a feasible basis.")] = "two-phase"
    big_m: Annotated[
        Fraction | None, Meta(description="A number for M, in place of the symbol.")
    ] = None
    form: Annotated[Form, Meta(description="What each iteration keeps and shows.")] = "tableau"
    inverse: Annotated[Inverse, Meta(description="How the revised form holds its inverse.")] = (
        "explicit"
    )
    reinvert: Annotated[
        int, Meta(ge=1, description="Invert or factor afresh after this many pivots.")
    ] = 5
    rule: Annotated[Rule, Meta(description="Which variable enters.")] = "dantzig"
    ties: Annotated[Ties, Meta(description="What settles a tie in the ratio test.")] = (
        "smallest-index"
    )
    artificials: Annotated[
        Artificials, Meta(description="Which rows get an artificial variable.")
    ] = "needed"
    basis: Annotated[
        tuple[str, ...] | None, Meta(description="A starting basis, in row order.")
    ] = None
    pivots: Annotated[
        tuple[ChosenPivot, ...], Meta(description="Your own pivots, made before the rule goes on.")
    ] = ()
    on_cycle: Annotated[
        OnCycle, Meta(description="After a cycle, finish by Bland's rule or stop.")
    ] = "bland"
    max_pivots: Annotated[int, Meta(description="Give up after this many pivots.")] = 10_000
    names: Annotated[Names, Meta(description="The letters of the added variables.")] = Names()
    relax: Annotated[bool, Meta(description="Treat integer variables as continuous.")] = False
    sensitivity: Annotated[bool, Meta(description="Add the dual, shadow prices and ranges.")] = (
        False
    )
    figure: Annotated[
        Figure, Meta(description="The region if it can be drawn, none, or columns.")
    ] = "auto"
    style: Annotated[Style, Meta(description="A textbook's notation: a preset or a file.")] = (
        Style()
    )
    language: Annotated[Language, Meta(description="The language of the page.")] = "en"
    numbers: Annotated[Numbers, Meta(description="Whether 18/5 prints as 3.6.")] = "fraction"
    places: Annotated[int | None, Meta(description="Round to this many decimal places.")] = None
    decimal_mark: Annotated[DecimalMark, Meta(description="3.6 or 3,6.")] = "point"
    detail: Annotated[Detail, Meta(description="How much of the work to show.")] = "full"
    paper: Annotated[Paper, Meta(description="The page size.")] = "a4"
    points: Annotated[Fraction | None, Meta(description="What the problem is worth.")] = None
    hints: Annotated[Hints, Meta(description="Whether a worksheet starts with worked steps.")] = (
        "none"
    )
    grids: Annotated[Grids, Meta(description="Whether a worksheet has grids to spare.")] = "spare"
    practice: Annotated[bool, Meta(description="Whether a web worksheet checks entries.")] = False
    seed: Annotated[int, Meta(description="Decides which problems are drawn to an order.")] = 1
    student: Annotated[str | None, Meta(description="Draw the problems of this student's id.")] = (
        None
    )


SWITCHES = ("relax", "sensitivity", "practice")


class OptionKeywords(TypedDict, total=False):
    """The options as the Python API takes them: each written as in a spec or as a flag."""

    method: Method
    big_m: int | str
    form: Form
    inverse: Inverse
    reinvert: int
    rule: Rule
    ties: Ties
    artificials: Artificials
    basis: str | list[str]
    pivots: str | list[str | dict[str, str]]
    on_cycle: OnCycle
    max_pivots: int
    names: str | dict[str, str]
    relax: bool
    sensitivity: bool
    figure: Figure
    style: str | PathLike[str]
    language: Language
    numbers: Numbers
    places: int
    decimal_mark: DecimalMark
    detail: Detail
    paper: Paper
    points: int | float | str
    hints: Hints
    grids: Grids
    practice: bool
    seed: int
    student: str
