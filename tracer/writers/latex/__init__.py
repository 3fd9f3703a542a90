"""Writes a Document as LaTeX."""
