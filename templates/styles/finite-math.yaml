book: finite mathematics texts
solves: maximum
signs: z-c
objective_row: bottom
objective_column: last
values: right
row_labels: name
objective_letter: P
phase_one_letter: W
artificials: no-slack
names: {slack: s}
