"""The part `check-point`: whether a point is feasible, a vertex and optimal."""
