title: The dual simplex method
statement: The costs are not negative, so the slack basis is dual feasible and needs no Phase I.
minimize: 3 x1 + 4 x2
subject_to:
  - x1 + 2 x2 >= 5
  - 2 x1 + x2 >= 4
method: dual
