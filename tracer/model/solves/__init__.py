"""The record of a solve: its standard form, steps, tableaux and ranges."""
