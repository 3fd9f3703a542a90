title: The steepest edge
maximize: 3 x1 + 2 x2
subject_to:
  - 4 x1 + x2 <= 12
  - x1 + x2 <= 6
rule: steepest-edge
