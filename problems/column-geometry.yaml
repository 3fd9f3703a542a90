title: Column geometry
minimize: 7 x1 + 3 x2 + 2 x3 + 4 x4 + 8 x5
subject_to:
  - x1 + 2 x2 + 5 x3 + 7 x4 + 8 x5 = 4
  - x1 + x2 + x3 + x4 + x5 = 1
basis: [x1, x5]
rule: bland
figure: columns
