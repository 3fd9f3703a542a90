"""The part `what-if`."""
