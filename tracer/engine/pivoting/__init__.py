"""Picks the entering and the leaving variable, by a rule or as the lecturer chose."""
