"""The tableau form: a file for each layout, and what is marked and noted on any of them."""
