"""Renders many inputs: finds them, skips what is up to date, and works in parallel."""
