"""Holds a basis, as a tableau or as an inverse, and answers what a method asks of it."""
