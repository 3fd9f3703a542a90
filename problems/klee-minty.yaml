# After V. Klee and G. J. Minty (1972). Try: tracer compare problems/klee-minty.yaml
title: A Klee–Minty cube
statement: Dantzig’s rule visits all 8 vertices, though one pivot would do.
maximize: 4 x1 + 2 x2 + x3
subject_to:
  - x1 <= 5
  - 4 x1 + x2 <= 25
  - 8 x1 + 4 x2 + x3 <= 125
