title: Tables and chairs, in whole numbers
statement: >
  A joiner earns $8 on a table and $5 on a chair. Each takes an hour, and there are 6 hours.
  A table takes 9 boards and a chair 5, of the 45 in stock.
maximize: 8 x1 + 5 x2
subject_to:
  - hours: x1 + x2 <= 6
  - boards: 9 x1 + 5 x2 <= 45
bounds: ["x1, x2 integer"]
names: {slack: s}
