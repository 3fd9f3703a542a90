"""A second opinion from HiGHS, in floating point."""

import highspy

_STATUS = highspy.HighsModelStatus


def _limits(lower, upper):
    return (
        -highspy.kHighsInf if lower is None else float(lower),
        highspy.kHighsInf if upper is None else float(upper),
    )


def minimum(costs, rows, bounds):
    """The status of the minimum, and its value if it is optimal."""
    model = highspy.Highs()
    model.silent()
    model.setOptionValue("presolve", "off")
    for cost, limits in zip(costs, bounds, strict=True):
        model.addCol(float(cost), *_limits(*limits), 0, [], [])
    for row, *limits in rows:
        model.addRow(*_limits(*limits), len(row), range(len(row)), list(map(float, row)))
    model.run()
    if model.getModelStatus() == _STATUS.kOptimal:
        return "optimal", model.getObjectiveValue()
    # HiGHS may not tell infeasible from unbounded, but without costs it must.
    feasible = any(costs) and minimum([0] * len(costs), rows, bounds)[0] == "optimal"
    return "unbounded" if feasible else "infeasible", None


def outcome(problem):
    sign = 1 if problem.sense == "minimize" else -1
    status, value = minimum([sign * c for c in problem.costs], problem.rows, problem.bounds)
    return status, None if value is None else sign * value + problem.constant
