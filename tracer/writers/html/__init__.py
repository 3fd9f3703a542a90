"""Writes a Document as a web page."""
