"""The part `parametric`."""
