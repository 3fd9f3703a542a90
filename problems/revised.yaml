title: The revised simplex method
maximize: 3 x1 + x2 + 2 x3 + x4
subject_to:
  - 2 x1 + x2 + x3 + 3 x4 <= 8
  - x1 + 2 x2 + x3 + x4 <= 6
form: revised
rule: bland
