"""Draws the region and the path, or the column geometry."""
