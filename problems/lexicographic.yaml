title: The lexicographic rule
maximize: 4 x1 + 3 x2 + x3
subject_to:
  - 2 x1 + 2 x2 + x3 <= 8
  - 3 x1 + x2 + 2 x3 <= 12
  - x1 + 2 x2 - x3 <= 7
ties: lexicographic
