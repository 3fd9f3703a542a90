"""Refuses options that make no sense together, or for this problem."""

from tracer.model.errors import Fault, OptionError
from tracer.model.problem import Problem
from tracer.model.settings.options import SolvingOptions


def check_combination(problem: Problem, options: SolvingOptions) -> None:
    """Raise `OptionError` at the first option that clashes with another, or with the problem."""
    method, traits, default = options.method, options.traits, SolvingOptions()
    clashes = [
        (
            "big_m",
            options.big_m is not None and not traits.penalises,
            f"big_m is the number M, which method {method} does not use",
            "Add method: big-m, or remove big_m.",
        ),
        (
            "method",
            traits.penalises and "M" in problem.names,
            "the problem has a variable M, which the page could not tell from the big M",
            "Rename the variable.",
        ),
        (
            "inverse",
            options.inverse != default.inverse and options.form != "revised",
            f"only the revised form holds an inverse between pivots, and form is {options.form}",
            "Add form: revised, or remove inverse.",
        ),
        (
            "reinvert",
            options.reinvert != default.reinvert and options.inverse == "explicit",
            "an explicit inverse is exact and does not grow, so it is never inverted again",
            "Add form: revised with inverse: product or lu, or remove reinvert.",
        ),
        (
            "artificials",
            options.artificials == "all" and traits.artificials != "by row",
            f"method {method} gives no row an artificial variable of its own",
            "Use method: two-phase or big-m, or remove artificials.",
        ),
        (
            "rule",
            options.rule not in options.usable_rules,
            f"{options.rule} compares entering columns, but the dual method picks a row",
            "Use rule: dantzig (the most negative value leaves) or bland.",
        ),
        (
            "ties",
            traits.picks_row_first and options.ties != default.ties,
            f"{options.ties} compares rows, but the dual method's ratio test is between columns",
            "Remove ties: the leftmost of the tied columns enters.",
        ),
    ]
    for key, clash, cause, fix in clashes:
        if clash:
            raise OptionError(Fault(cause, fix), key)
