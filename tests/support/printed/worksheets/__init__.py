"""A student who follows a worksheet, and the marking of a key against that work."""
