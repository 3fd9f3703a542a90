book: Nering and Tucker, Linear Programs and Related Problems
layout: condensed
solves: maximum
objective_row: bottom
values: right
basis_side: right
objective_letter: f
artificials: no-slack
names: {slack: t}
