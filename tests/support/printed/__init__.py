"""Reads a Document as a student would, with none of the engine's or the explanation's code."""
