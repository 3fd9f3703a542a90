"""Writes a Document as Typst source."""
