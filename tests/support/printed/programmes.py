"""A displayed linear programme, read back."""

from dataclasses import dataclass, field

from tests.support import highs
from tests.support.printed.maths import (
    CONSTANT,
    bare,
    formulas,
    linear,
    names,
    number,
    plus,
    relations,
    sides,
    spelt,
    value_at,
)
from tracer.document.blocks import System, leaves


@dataclass(frozen=True)
class Limited:
    """A sum between its limits, such as {"≥": 1, "≤": 4}."""

    terms: dict
    limits: dict

    @property
    def ends(self):
        return tuple(self.limits.get(side, self.limits.get("=")) for side in "≥≤")

    def holds_at(self, point):
        (lower, upper), value = self.ends, value_at(self.terms, point)
        return (lower is None or value >= lower) and (upper is None or value <= upper)


@dataclass
class Programme:
    """`name` is what the objective is called, such as {"z": -1}."""

    sense: str
    name: dict
    objective: dict
    rows: list = field(default_factory=list)
    tags: list = field(default_factory=list)
    bounds: dict = field(default_factory=dict)

    @property
    def equations(self):
        """Each as a sum that is 0."""
        return [plus(row.terms, {CONSTANT: -row.limits["="]}) for row in self.rows]

    def is_feasible(self, point):
        return all(each.holds_at(point) for each in (*self.rows, *self.bounds.values()))

    def solved(self):
        """The status and the optimum, by HiGHS."""
        sign = 1 if self.sense == "minimize" else -1
        order = list(self.bounds)
        rows = [([row.terms.get(x, 0) for x in order], *row.ends) for row in self.rows]
        costs = [sign * self.objective.get(x, 0) for x in order]
        if order:
            status, least = highs.minimum(costs, rows, [self.bounds[x].ends for x in order])
        else:
            status, least = ("optimal", 0) if self.is_feasible({}) else ("infeasible", None)
        if least is None:
            return status, None
        return status, sign * least + float(self.objective.get(CONSTANT, 0))


def lines(system):
    """The words, the mathematics and the tag of each line."""
    for row in system.rows:
        texts = [cell.text for cell in row.cells]
        words = spelt(texts.pop(0)) if system.slots[0] == "words" else ""
        has_tag = system.slots[-1] == "tag" and len(row.cells) == len(system.slots)
        tag = bare(texts.pop()) if has_tag else ""
        yield words, " ".join(map(spelt, texts)).strip(), tag


def is_programme(block):
    return isinstance(block, System) and next(lines(block))[0] in ("minimize", "maximize")


def programmes_in(blocks):
    return [programme(block) for block in leaves(blocks) if is_programme(block)]


def programme(system):
    (sense, top, _), *rest = lines(system)
    *name, objective = sides(" ".join(formulas(top)))
    read = Programme(sense, linear(name[0]) if name else {}, linear(objective))
    for _, line, tag in rest:
        if tag:
            subject, limits = limited(" ".join(formulas(line)))
            read.rows.append(Limited(linear(subject), limits))
            read.tags.append(tag)
            continue
        if line.endswith(" integer"):
            continue
        for statement in line.split(",\N{EM SPACE}"):
            (formula,) = formulas(statement)
            subject, limits = (formula, {}) if statement.endswith(" free") else limited(formula)
            read.bounds |= {name: Limited({name: 1}, limits) for name in names(subject)}
    return read


def limited(source):
    """`1 ≤ x ≤ 4` as "x" and its limits."""
    *lower, subject, limit = sides(source)
    limits = {relations(source)[-1]: number(limit)}
    if lower:
        assert relations(source) == ["≤", "≤"]
        limits = {"≥": number(lower[0]), **limits}
    return subject, limits
