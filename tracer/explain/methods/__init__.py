"""What is said of each method: how it opens and ends, and the rules that a worksheet states."""
