book: the many management science texts with rows for z_j and c_j - z_j
solves: as-given
objective_row: bottom
cost_rows: true
values: right
values_heading: solution
basis_heading: basic
row_labels: name
spent_artificials: dropped
artificials: no-slack
names: {slack: s, artificial: A}
