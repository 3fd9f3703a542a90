# After E. M. L. Beale (1955). Try it with --on-cycle stop, --rule bland or --ties lexicographic.
title: A cycle, and the way out
minimize: -3/4 x1 + 20 x2 - 1/2 x3 + 6 x4
subject_to:
  - 1/4 x1 - 8 x2 - x3 + 9 x4 <= 0
  - 1/2 x1 - 12 x2 - 1/2 x3 + 3 x4 <= 0
  - x3 <= 1
