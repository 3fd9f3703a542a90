"""A second opinion from HiGHS, in floating point."""

from itertools import compress
from math import ceil, floor

import highspy

_STATUS = highspy.HighsModelStatus


def _limits(lower, upper):
    return (
        -highspy.kHighsInf if lower is None else float(lower),
        highspy.kHighsInf if upper is None else float(upper),
    )


def minimum(costs, rows, bounds, integers=()):
    """The status of the minimum, and its value if it is optimal."""
    model = highspy.Highs()
    model.silent()
    model.setOptionValue("presolve", "off")
    for cost, limits in zip(costs, bounds, strict=True):
        model.addCol(float(cost), *_limits(*limits), 0, [], [])
    for row, *limits in rows:
        model.addRow(*_limits(*limits), len(row), range(len(row)), list(map(float, row)))
    for column in compress(range(len(costs)), integers):
        model.changeColIntegrality(column, highspy.HighsVarType.kInteger)
    model.setOptionValue("mip_rel_gap", 0.0)
    model.run()
    if model.getModelStatus() == _STATUS.kOptimal:
        return "optimal", model.getObjectiveValue()
    # HiGHS may not tell infeasible from unbounded, but without costs it must.
    feasible = any(costs) and minimum([0] * len(costs), rows, bounds, integers)[0] == "optimal"
    return "unbounded" if feasible else "infeasible", None


def outcome(problem, integers=()):
    sign = 1 if problem.sense == "minimize" else -1
    bounds = list(problem.bounds)
    for j in compress(range(len(bounds)), integers):  # HiGHS mishandles fractional ones
        lower, upper = bounds[j]
        bounds[j] = lower and ceil(lower), upper and floor(upper)
    status, value = minimum([sign * c for c in problem.costs], problem.rows, bounds, integers)
    return status, None if value is None else sign * value + problem.constant
