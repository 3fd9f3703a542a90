"""Writes an awkward problem, whose numbers all terminate, in each format and in many spellings."""

from decimal import Decimal
from fractions import Fraction


def decimal(number):
    return str(Decimal(number.numerator) / number.denominator)


def as_yaml(problem, random):
    pick = random.choice
    minus, times = pick(["-", "−", "–", "- "]), pick([" ", "", "*", "·", r"\cdot ", "\u00a0"])
    le, ge = pick([("<=", ">="), ("=<", "=>"), ("≤", "≥"), (r"&\leq", r"&\geq")])
    name = pick(["x{}".format, "x_{}".format, "x_{{{}}}".format, lambda j: "x" + "₀₁₂₃₄₅"[j]])
    size = pick(
        [
            str,
            decimal,
            lambda a: decimal(a).replace(".", ","),
            lambda a: rf"\frac{{{a.numerator}}}{{{a.denominator}}}",
            lambda a: f"{decimal(a * 100)}E-2",
        ]
    )

    def number(a):
        return minus * (a < 0) + size(abs(Fraction(a)))

    def terms(coefficients):
        each = (f"{number(a)}{times}{name(j)}" for j, a in enumerate(coefficients, 1))
        return " + ".join(each).replace(f"+ {minus}", minus)

    def between(middle, lower, upper):
        if lower is None:
            return f"{middle} {le} {number(upper)}"
        if upper is None:
            return f"{middle} {ge} {number(lower)}"
        if lower == upper:
            return f"{middle} {pick(['=', '=='])} {number(lower)}"
        return f"{number(lower)} {le} {middle} {le} {number(upper)}"

    def bound(j, lower, upper):
        if lower is not None:
            return between(name(j), lower, upper)
        if upper is None:
            return f"{name(j)} {pick(['free', 'unrestricted', 'livre', 'urs'])}"
        return f"{minus}{pick(['inf', '∞'])} {le} {name(j)} {le} {number(upper)}"

    def listed(key, lines):
        lead = pick(["  - {}", "\t- {};", "- ${}$", r"  - {}, \\", "  - {}."])
        return [f"{key}:", *map(lead.format, lines)]

    sense = pick([problem.sense, problem.sense[:3].upper(), problem.sense[:-1] + "ar"])
    rows = [between(terms(row), lower, upper) for row, lower, upper in problem.rows]
    bounds = [bound(j, *limits) for j, limits in enumerate(problem.bounds, 1)]
    return "\n".join(
        [
            f"{sense}: {pick(['', 'z = '])}{terms(problem.costs)} + {number(problem.constant)}",
            *listed(pick(["subject_to", "s.t.", "Restricciones"]), rows),
            *listed("bounds", bounds),
        ]
    )


def as_lp(problem, random):
    def terms(coefficients):
        pairs = zip(coefficients, problem.names, strict=True)
        gap = random.choice([" ", "\n "])
        return gap.join(f"{'-' if a < 0 else '+'} {decimal(abs(a))} {x}" for a, x in pairs)

    def between(middle, lower, upper):
        if lower is not None and lower == upper:
            return f"{middle} = {decimal(lower)}"
        low = random.choice(["-inf", "-1e30"]) if lower is None else decimal(lower)
        return f"{low} <= {middle} <= {'+infinity' if upper is None else decimal(upper)}"

    return "\n".join(
        [
            problem.sense,
            f" obj: {terms(problem.costs)} {problem.constant:+}",
            random.choice(["Subject To", "st"]),
            *(f" c{i}: {between(terms(a), *ends)}" for i, (a, *ends) in enumerate(problem.rows)),
            "Bounds",
            *(f" {between(f'x{j}', *ends)}" for j, ends in enumerate(problem.bounds, 1)),
            "End",
        ]
    )


def as_mps(problem, random):
    layout = random.choice([" {} {} {} {}", " {:2} {:8}  {:8}  {:>12}"])

    def line(kind, first, second="", value=None):
        return layout.format(kind, first, second, "" if value is None else decimal(value))

    rows, rhs, ranges, bounds = [], [line("", "b", "obj", -problem.constant)], [], []
    for i, (_, lower, upper) in enumerate(problem.rows):
        rows.append(line("L" if lower is None else "E" if lower == upper else "G", f"c{i}"))
        rhs.append(line("", "b", f"c{i}", upper if lower is None else lower))
        if None not in (lower, upper) and lower != upper:
            ranges.append(line("", "r", f"c{i}", upper - lower))
    for x, (lower, upper) in zip(problem.names, problem.bounds, strict=True):
        if lower == upper:
            bounds.append(line("FR" if lower is None else "FX", "s", x, lower))
        else:
            bounds.append(line("MI" if lower is None else "LO", "s", x, lower))
            bounds.append(line("PL" if upper is None else "UP", "s", x, upper))
    named = {"obj": problem.costs} | {f"c{i}": row[0] for i, row in enumerate(problem.rows)}
    columns = [line("", x, r, a[j]) for j, x in enumerate(problem.names) for r, a in named.items()]
    head = ["NAME", "OBJSENSE", f"    {problem.sense[:3].upper()}", "ROWS", line("N", "obj")]
    rest = ["COLUMNS", *columns, "RHS", *rhs, "RANGES", *ranges, "BOUNDS", *bounds, "ENDATA"]
    return "\n".join([*head, *rows, *rest])


WRITERS = {".yaml": as_yaml, ".lp": as_lp, ".mps": as_mps}
