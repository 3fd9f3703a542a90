"""Writes a Document for the terminal."""
