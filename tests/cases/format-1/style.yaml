layout: full                             # full, dictionary, condensed
solves: as-given                         # minimum, maximum, as-given
signs: z-c                               # c-z, z-c
objective_row: top                       # top, bottom
objective_column: first                  # none, first, last
cost_rows: false
values: right                            # left, right
values_heading: rhs                      # none, rhs, right-side, solution
basis_side: right                        # left, right
basis_heading: basic-variable            # none, basic, basic-variable
row_labels: value                        # equation, name, value
row_numbers: row                         # none, row, equation
column_order: standard                   # standard, surplus-artificial-slack
barred_artificials: false
spent_artificials: kept                  # kept, dropped
before_pricing: true
pivot_mark: underline                    # underline, box, circle, asterisk
objective_letter: z
phase_one_letter: w
terms: {}
artificials: no-slack
names: {artificial: a, slack: s, surplus: e}
