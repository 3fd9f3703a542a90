"""Typesets documents and puts the files in place."""
