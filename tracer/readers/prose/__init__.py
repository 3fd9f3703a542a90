"""Reads a lecturer's own words: plain text, or Markdown with LaTeX mathematics."""
