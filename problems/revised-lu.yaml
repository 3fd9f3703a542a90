# With inverse: product, the same pivots keep a product of matrices and no factors.
title: The revised method with LU factors
maximize: 3 x1 + 2 x2 + 4 x3
subject_to:
  - x1 + x2 + 2 x3 <= 4
  - 2 x1 + 3 x3 <= 5
  - 2 x1 + x2 + 3 x3 <= 7
form: revised
inverse: lu
reinvert: 2
