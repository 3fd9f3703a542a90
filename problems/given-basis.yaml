title: Starting from a known basis
minimize: [3, 1, 2, 4]
A:
  - [1, 1, 1, 0]
  - [2, -1, 0, 1]
b: [5, 4]
basis: [x1, x2]
