book: Hillier and Lieberman, Introduction to Operations Research
solves: maximum
signs: z-c
objective_column: first
values: right
values_heading: right-side
basis_heading: basic-variable
row_labels: name
row_numbers: equation
barred_artificials: true
before_pricing: true
pivot_mark: box
objective_letter: Z
phase_one_letter: W
artificials: no-slack
names: {artificial: x}
