"""Fits a Document to the page: what shrinks, what is split, and where a page ends."""
