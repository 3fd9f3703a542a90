"""Writes a Document as LaTeX, as Typst, as a web page, or for the terminal."""
