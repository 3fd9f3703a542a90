"""Turns checked facts into a Document. It reports recorded decisions and makes none of its own."""
