"""Exact arithmetic: fractions, costs with a symbolic M, and matrices of integers."""
