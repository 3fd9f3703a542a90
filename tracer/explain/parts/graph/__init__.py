"""The part `graph`: the graphical solution of a problem in two variables."""
