book: Bazaraa, Jarvis and Sherali, Linear Programming and Network Flows
solves: as-given
signs: z-c
objective_column: first
values: right
values_heading: rhs
row_labels: name
before_pricing: true
artificials: no-slack
names: {artificial: x}
