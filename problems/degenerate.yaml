title: A tie, and the degenerate pivot after it
maximize: 3 x1 + 2 x2
subject_to:
  - x1 <= 4
  - 2 x1 + x2 <= 8
  - x1 + x2 <= 6
