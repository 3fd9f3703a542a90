"""Writes a Document as LaTeX, as Typst, or for the terminal."""
