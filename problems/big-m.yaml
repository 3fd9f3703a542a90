# Try it with --big-m 100, and with --big-m 1, which is too small.
title: The big-M method
minimize: 2 x1 + 3 x2
subject_to:
  - x1 + x2 >= 4
  - x1 + 3 x2 >= 6
  - x1 <= 5
method: big-m
