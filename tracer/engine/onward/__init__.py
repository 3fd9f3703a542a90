"""Solves that go on from the last basis of another."""
