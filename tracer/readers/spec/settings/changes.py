"""Reads the keys of the parts `what-if` and `parametric`."""

from collections.abc import Callable
from fractions import Fraction

from tracer.model.asks import AskedPart, NewVariable
from tracer.model.errors import refusal
from tracer.model.problem import Constraint
from tracer.readers.algebra.expressions import parse_number
from tracer.readers.algebra.names import plain_name
from tracer.readers.algebra.relations import parse_constraint
from tracer.readers.algebra.tokens import Token, only_mathematics, tokenize
from tracer.readers.spec.settings.kinds import listed
from tracer.readers.tree import Faults, Node

_NEW_VARIABLE = "Write add_variable: {name: x9, c: 4, A: [2, 3, 1]}."
_NO_LIMIT = {"from": ("-inf", "-infinity", "-.inf", "-∞"), "to": ("inf", "infinity", ".inf", "∞")}


def check(asked: AskedPart) -> None:
    """Raise `InputError` if a part that should change the problem does not say how."""
    if asked.ask == "what-if" and not (
        asked.b or asked.c or asked.A or asked.add_constraint or asked.add_variable
    ):
        raise refusal("the ask what-if needs a change", "Write {ask: what-if, b: {2: 24}}.")
    if asked.ask != "parametric":
        return
    if asked.b and asked.c:
        raise refusal("only one of b and c can move with t", "Make it two parts.")
    if not any((*asked.b.values(), *asked.c.values())):
        fix = "Write {ask: parametric, b: {2: 1}}, with a number that is not 0."
        raise refusal("the ask parametric needs a direction", fix)
    if asked.start is not None and asked.end is not None and asked.start > asked.end:
        raise refusal("from is above to", "Swap them.")


def _entries(node: Node, key: str, example: str) -> dict[str, Node]:
    if not isinstance(node.value, dict):
        raise refusal(f"{key} must say what each number is for", f"Write {key}: {example}.")
    return {name.strip(): item for name, item in node.value.items()}


def _number(node: Node) -> Fraction:
    return parse_number(node.text("a value"))


def _right_hand_sides(node: Node, faults: Faults) -> dict[str, Fraction]:
    return {row: _number(item) for row, item in _entries(node, "b", "{2: 24}").items()}


def _costs(node: Node, faults: Faults) -> dict[str, Fraction]:
    return {plain_name(x): _number(item) for x, item in _entries(node, "c", "{x1: 9}").items()}


def _coefficients(node: Node, faults: Faults) -> dict[str, dict[str, Fraction]]:
    example = "{3: {x1: 2}}"
    return {
        row: {plain_name(x): _number(item) for x, item in _entries(terms, "A", example).items()}
        for row, terms in _entries(node, "A", example).items()
    }


def _constraints(node: Node, faults: Faults) -> tuple[Constraint, ...]:
    """One constraint, some under their names, or a list of either."""
    if isinstance(node.value, list):
        return tuple(row for item in node.value for row in _constraints(item, faults))
    if isinstance(node.value, dict):
        return tuple(_constraint(item, name) for name, item in node.value.items())
    return (_constraint(node, None),)


def _constraint(node: Node, name: str | None) -> Constraint:
    tokens = only_mathematics(tokenize(node.text("a constraint")))
    if any(token.text in ("<", ">") for token in tokens):
        raise refusal("no inequality here can be strict", "Write <= or >=.")
    plain = [Token(t.kind, plain_name(t.text)) if t.kind == "name" else t for t in tokens]
    return parse_constraint(plain, name)


def _variable(node: Node, faults: Faults) -> NewVariable:
    keys = node.value if isinstance(node.value, dict) else {}
    if set(keys) != {"name", "c", "A"}:
        raise refusal("a new variable needs just a name, a cost c and a column A", _NEW_VARIABLE)
    tokens = tokenize(keys["name"].text("name"))
    if [token.kind for token in tokens] != ["name"]:
        raise refusal("this is not a variable's name", _NEW_VARIABLE)
    column: dict[str, Fraction] | tuple[Fraction, ...]
    if isinstance(keys["A"].value, dict):
        column = _right_hand_sides(keys["A"], faults)
    else:
        column = tuple(map(_number, listed(keys["A"])))
    return NewVariable(plain_name(tokens[0].text), _number(keys["c"]), column)


def _limit(key: str) -> Callable[[Node, Faults], Fraction | None]:
    def read(node: Node, faults: Faults) -> Fraction | None:
        word = node.text(key).strip().lower().removeprefix("+")
        return None if word in _NO_LIMIT[key] else _number(node)

    return read


READERS: dict[str, Callable[[Node, Faults], object]] = {
    "b": _right_hand_sides,
    "c": _costs,
    "A": _coefficients,
    "add_constraint": _constraints,
    "add_variable": _variable,
    "from": _limit("from"),
    "to": _limit("to"),
}
