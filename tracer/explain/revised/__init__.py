"""The revised and matrix forms, which work from the inverse of the basis and keep no tableau."""
