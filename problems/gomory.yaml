title: Gomory’s cuts
maximize: 7 x1 + 10 x2
subject_to:
  - -x1 + 3 x2 <= 6
  - 7 x1 + x2 <= 35
bounds: ["x1, x2 integer"]
integer_method: gomory
names: {slack: s}
