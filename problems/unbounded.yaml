title: An unbounded problem
maximize: 2 x1 + x2
subject_to:
  - x1 - x2 <= 2
  - -2 x1 + x2 <= 4
