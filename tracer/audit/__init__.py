"""Checks a trace against its problem, with none of the engine's code.

`certificate` needs only fractions and runs after every solve. `steps` loads SymPy.
"""
