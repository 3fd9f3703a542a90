title: A path through every vertex of a cube
statement: The unit cube is perturbed by \(ε = 1/4\). Each of these 7 pivots raises the objective.
maximize: x3
subject_to:
  - x2 >= 1/4 x1
  - x2 <= 1 - 1/4 x1
  - x3 >= 1/4 x2
  - x3 <= 1 - 1/4 x2
bounds:
  - 1/4 <= x1 <= 1
basis: [x2, x5, x3, x7, x8]
pivots: [x1', x4, x8, x6, x1', x5, x8]
