"""Problems on which a careless method goes wrong."""

# x1's column is unbounded from the start, whether or not the rows can hold.
EARLY_RAY = {
    "infeasible": {"maximize": "x1", "subject_to": ["x2 + x3 = 3", "x2 + x3 <= 1"]},
    "unbounded": {"maximize": "x1", "subject_to": ["x2 + x3 = 3", "x2 + x3 <= 5"]},
}
# The dual of Beale's example, on which the dual method cycles as the primal one does on that.
DUAL_CYCLE = {
    "minimize": [0, 0, 1],
    "A": [["1/4", "1/2", 0], [-8, -12, 0], [-1, "-1/2", 1], [9, 3, 0]],
    "b": ["3/4", -20, "1/2", -6],
    "relations": [">="] * 4,
    "method": "dual",
}
