title: A parameter in the data
maximize: 3 x1 + 5 x2
subject_to:
  - x1 <= 4
  - 2 x2 <= 12
  - 3 x1 + 2 x2 <= 18
names: {slack: s}
parts:
  - {ask: parametric, b: {2: 2, 3: -1}}
  - {ask: parametric, c: {x1: 2, x2: -1}, from: 0}
