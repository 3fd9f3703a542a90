"""The words, letters and formulas that every part of a page shares. None of them needs a solve."""
