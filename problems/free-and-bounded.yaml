title: Every kind of variable
maximize: 2 x1 - x2 + x3 + 10
subject_to:
  - 2 <= x1 + x2 <= 6
  - x1 - x2 + x3 <= 5
bounds:
  - 1 <= x1 <= 4
  - x2 free
  - x3 <= 0
