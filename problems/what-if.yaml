title: After the optimum
maximize: 3 x1 + 5 x2
subject_to:
  - frames: x1 <= 4
  - sashes: 2 x2 <= 12
  - glass: 3 x1 + 2 x2 <= 18
names: {slack: s}
parts:
  - simplex
  - {ask: what-if, b: {sashes: 24}, text: "The second plant adds a shift. What changes?"}
  - {ask: what-if, c: {x1: 9}}
  - {ask: what-if, add_constraint: x1 + x2 <= 7}
  - {ask: what-if, add_variable: {name: x3, c: 4, A: [2, 3, 1]}}
