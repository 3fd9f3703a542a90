title: Taking the long way round
statement: Any variable with a negative reduced cost may enter. Here the lecturer picks.
maximize: 2 x1 + 5 x2
subject_to:
  - x1 <= 4
  - x1 + x2 <= 6
  - x2 <= 5
pivots: [x1, {enter: x2, leave: x4}]
