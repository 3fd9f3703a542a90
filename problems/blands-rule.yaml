title: Bland’s rule
statement: The leftmost improving variable enters, even where another looks better.
maximize: x1 + 3 x2 + 2 x3
subject_to:
  - x1 + x2 + x3 <= 6
  - x1 + 2 x2 <= 8
rule: bland
