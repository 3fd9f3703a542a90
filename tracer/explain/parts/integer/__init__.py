"""The part `simplex` for an integer problem."""
