"""The part `read-tableau`: what one tableau shows, and the cells that were hidden in it."""
