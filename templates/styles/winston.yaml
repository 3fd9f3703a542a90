book: Winston, Operations Research
solves: as-given
signs: z-c
objective_column: first
values: right
values_heading: rhs
basis_side: right
basis_heading: basic-variable
row_labels: value
row_numbers: row
before_pricing: true
shadow_prices: improvement
artificials: no-slack
names: {slack: s, surplus: e, artificial: a}
