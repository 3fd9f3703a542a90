title: Gomory’s cuts
maximize: 4 x1 + 6 x2
subject_to:
  - 4 x1 + 7 x2 <= 33
  - 4 x1 + 9 x2 <= 40
bounds: ["x1, x2 integer"]
integer_method: gomory
names: {slack: s}
