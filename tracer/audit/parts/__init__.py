"""Checks the facts of each kind of part, before any page states them."""
