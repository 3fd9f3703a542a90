title: Driving out an artificial variable
minimize: 2 x1 + x2 - x3
subject_to:
  - x1 + x2 + x3 = 4
  - x1 + x2 - 2 x3 = 4
