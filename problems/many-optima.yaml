title: A whole edge of optimal points
statement: The objective is parallel to the constraint \(x1 + 2 x2 <= 8\).
maximize: 2 x1 + 4 x2
subject_to:
  - x1 + 2 x2 <= 8
  - x1 + x2 <= 6
