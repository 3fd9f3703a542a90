book: Taha, Operations Research
solves: as-given
signs: z-c
objective_column: first
values: right
values_heading: solution
basis_heading: basic
row_labels: name
column_order: surplus-artificial-slack
before_pricing: true
phase_one_letter: r
artificials: no-slack
names: {slack: s, artificial: R}
