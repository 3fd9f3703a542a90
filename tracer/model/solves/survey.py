"""One problem under every rule and form, side by side."""

from msgspec import Struct

from tracer.model.settings.options import Form, Inverse
from tracer.model.solves.saved import one_line
from tracer.model.solves.steps import Cycle, Pivot
from tracer.model.solves.trace import Trace

MOST_BASES = 1000  # that a search visits


class Effort(Struct, frozen=True):
    """The arithmetic of a whole solve in one form, and the most numbers that it held at once."""

    form: Form
    inverse: Inverse | None
    operations: int
    stored_numbers: int


class VertexGraph(Struct, frozen=True):
    """The size of the graph of the region's vertices and edges.

    `distance` is in edges, from the first feasible point to the nearest optimal vertex.
    """

    vertices: int
    edges: int
    diameter: int
    distance: int | None


class Climb(Struct, frozen=True):
    """What a legal run must do, from the feasible basis at which the vertex graph starts.

    `edges` are the fewest that lead to an optimum if each improves the objective. `newcomers` are
    the fewest variables that are positive at an optimal vertex and not in the first `basis`.
    """

    basis: frozenset[str]
    edges: int
    newcomers: int


class Survey(Struct, frozen=True):
    """What `tracer compare` finds.

    `own` follows the spec. The last three are None if there is too much, or nothing, to search.
    """

    own: Trace
    by_rule: tuple[Trace, ...]
    efforts: tuple[Effort, ...]
    fewest_pivots: int | None
    graph: VertexGraph | None
    climb: Climb | None

    def to_json(self) -> str:
        summary = {
            "rules": [{"rule": trace.options.rule, **_run(trace)} for trace in self.by_rule],
            "chosen_pivots": _run(self.own) if self.own.options.pivots else None,
            "forms": self.efforts,
            "fewest_pivots": self.fewest_pivots,
            "vertex_graph": self.graph,
        }
        return "{\n" + ",\n".join(f' "{k}": {one_line(v)}' for k, v in summary.items()) + "\n}\n"


def _run(trace: Trace) -> dict[str, object]:
    points = [trace.standard_form.point(tableau.values()) for tableau in trace.tableaux()]
    path = [
        {"entering": step.entering, "leaving": step.leaving, "point": points[index + 1]}
        for index, step in enumerate(trace.steps)
        if isinstance(step, Pivot)
    ]
    return {
        "status": trace.status,
        "pivots": len(path),
        "degenerate_pivots": sum(step.degenerate for step in trace.steps),
        "cycled": bool(trace.steps_of(Cycle)),
        "path": path,
    }
