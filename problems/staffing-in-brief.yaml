title: Staffing a week
statement: >
  Each nurse works five days in a row. Let \(x1\) be the number who start on Monday,
  \(x2\) on Tuesday, and so on. How few can cover the week?
minimize: x1 + x2 + x3 + x4 + x5 + x6 + x7
subject_to:
  - Monday: x1 + x4 + x5 + x6 + x7 >= 8
  - Tuesday: x1 + x2 + x5 + x6 + x7 >= 7
  - Wednesday: x1 + x2 + x3 + x6 + x7 >= 7
  - Thursday: x1 + x2 + x3 + x4 + x7 >= 8
  - Friday: x1 + x2 + x3 + x4 + x5 >= 9
  - Saturday: x2 + x3 + x4 + x5 + x6 >= 6
  - Sunday: x3 + x4 + x5 + x6 + x7 >= 5
detail: brief
