"""Checks the solves that go on from the last basis of another."""
