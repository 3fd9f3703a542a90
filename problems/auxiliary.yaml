title: Phase I with one artificial variable
maximize: x1 + 3 x2
subject_to:
  - x1 - x2 <= -1
  - -x1 - x2 <= -3
  - -x1 + 4 x2 <= 14
method: auxiliary
