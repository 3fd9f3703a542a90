"""Reads the keys of a spec that state the problem."""

from collections.abc import Mapping
from fractions import Fraction

from msgspec.structs import replace

from tracer.model.errors import Fault, refusal
from tracer.model.numbers import ONE, ZERO
from tracer.model.problem import Constraint, Problem, Sense
from tracer.readers import doubts, matrix_form
from tracer.readers.expressions import Linear, parse_linear
from tracer.readers.prose import split_prose
from tracer.readers.relations import Bound, one_sided, parse_bound, parse_constraint, require_bound
from tracer.readers.tree import Faults, Node
from tracer.readers.variables import Variables

SENSES: tuple[Sense, ...] = ("minimize", "maximize")
TEXT_KEYS = ("title", "statement", "course", "author", "date")
KEYS = (*TEXT_KEYS, "variables", *SENSES, "subject_to", "bounds", "A", "b", "relations")


def read_problem(keys: Mapping[str, Node], faults: Faults) -> Problem:
    """The problem, which is whole only if no fault was added."""
    earlier = len(faults.found)
    variables = Variables(keys.get("variables"), faults)
    sense = _sense(keys, faults)
    stated = keys.get(sense)
    columns = matrix_form.column_names(list(variables.declared), stated, keys.get("A"))
    objective = _objective(stated, columns, variables, faults) if stated else Linear({})
    if "A" in keys:
        variables.use(columns, keys["A"])
    for item in keys.get("bounds", Node([])).items():
        with faults.at(item):
            variables.bound(require_bound(variables.tokens(item, "a bound")), item)
    rows = matrix_form.read_rows(keys, columns, faults)
    lines = _constraints(keys.get("subject_to", Node([])), variables, faults)
    rows += (row for row, _ in lines)

    complete = len(faults.found) == earlier
    settled = variables.settle(complete)
    if not settled and len(faults.found) == earlier:
        faults.add(Fault("the problem has no variables", "Name one in the objective."), stated)
    position = {variable.name: j for j, variable in enumerate(settled)}

    def tidy(terms: Mapping[str, Fraction]) -> dict[str, Fraction]:
        ordered = sorted(terms, key=lambda name: position.get(name, 0))
        return {name: terms[name] for name in ordered if terms[name]}

    problem = Problem(
        sense,
        tidy(objective.terms),
        settled,
        tuple(replace(row, coefficients=tidy(row.coefficients)) for row in rows),
        objective.constant,
        **read_texts(keys, faults),
    )
    if len(faults.found) == earlier:
        doubts.stray_variables(problem, variables.undeclared, faults)
        doubts.idle_lower_limits(problem, lines, faults)
    return problem


def read_texts(keys: Mapping[str, Node], faults: Faults) -> dict[str, str | None]:
    return {key: _prose(keys[key], key, faults) for key in TEXT_KEYS if key in keys}


def _sense(keys: Mapping[str, Node], faults: Faults) -> Sense:
    given = [sense for sense in SENSES if sense in keys]
    if not given:
        faults.add(Fault("there is no objective", "Add a line such as maximize: 3 x1 + 2 x2."))
    if len(given) == 2:
        fault = Fault("there are two objectives", "Keep either minimize or maximize.")
        faults.add(fault, max((keys[sense] for sense in given), key=lambda node: node.line or 0))
    return given[0] if given else "minimize"


def _objective(node: Node, columns: list[str], variables: Variables, faults: Faults) -> Linear:
    objective = Linear({})
    with faults.at(node):
        if isinstance(node.value, list):
            objective = Linear(matrix_form.read_terms(node, columns, "the objective", faults))
        else:
            tokens = variables.tokens(node, "the objective")
            if any(token.kind == "relation" for token in tokens):
                raise refusal("the objective holds a relation", "Write only its expression.")
            objective = parse_linear(tokens)
    variables.use(objective.terms, node)
    return objective


def _constraints(
    listed: Node, variables: Variables, faults: Faults
) -> list[tuple[Constraint, Node]]:
    read: list[tuple[Constraint | Bound, Node]] = []
    for item in listed.items():
        with faults.at(item):
            line = _constraint_or_sign(item, variables)
            if isinstance(line, Constraint):
                variables.use(line.coefficients, item)
            elif line.sides != {"upper": 0}:
                variables.sign(line, item)
                continue
            read.append((line, item))

    # What `x <= 0` means depends on the lines after it too.
    rows = []
    for line, item in read:
        if isinstance(line, Constraint):
            rows.append((line, item))
            continue
        for name in line.names:
            with faults.at(item):
                if variables.is_declared_non_negative(name):
                    rows.append((one_sided({name: ONE}, "<=", ZERO), item))
                else:
                    variables.sign(Bound((name,), line.sides), item)
    return rows


def _constraint_or_sign(item: Node, variables: Variables) -> Constraint | Bound:
    if isinstance(item.value, list):
        raise refusal(
            "YAML reads this constraint as a list",
            "If it starts with a minus, remove the space after the minus.",
        )
    if isinstance(item.value, dict):
        if len(item.value) != 1:
            raise refusal("this item holds several constraints", "Start each with a dash.")
        ((name, body),) = item.value.items()
        split_prose(name)
        return parse_constraint(variables.tokens(body, "a constraint"), name)
    tokens = variables.tokens(item, "a constraint")
    if bound := parse_bound(tokens):
        if bound.is_sign:
            return bound
        if len(bound.names) > 1 or None in bound.sides.values():
            raise refusal("this is a bound, not a row or a sign", "Move it under bounds.")
    return parse_constraint(tokens)


def _prose(node: Node, key: str, faults: Faults) -> str | None:
    with faults.at(node):
        text = node.text(key).strip()
        split_prose(text)
        return text or None
    return None
