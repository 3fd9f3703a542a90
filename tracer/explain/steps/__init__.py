"""What is said at each step of a solve, in whatever form it is shown."""
