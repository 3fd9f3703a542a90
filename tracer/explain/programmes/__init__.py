"""Displays linear programmes: the user's own, its standard form, and those with artificials."""
