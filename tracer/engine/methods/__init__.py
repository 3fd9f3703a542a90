"""The methods, each from a first basis to a conclusion, and the run that they record."""
