"""Turns files into a Spec or a Trace, and bad input into faults with their lines."""
