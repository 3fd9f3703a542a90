"""Works out facts beyond the pivots: ranges, other optima and paths, and comparisons."""
