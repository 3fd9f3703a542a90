title: Basic directions
minimize: [3, 2, 1, 4]
A:
  - [1, 1, 1, 2]
  - [2, 1, 3, 1]
b: [5, 8]
basis: [x1, x2]
form: matrix
