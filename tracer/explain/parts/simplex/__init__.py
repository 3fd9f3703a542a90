"""The part `simplex`: solve the problem, step by step."""
