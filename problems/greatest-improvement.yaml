title: The rule of greatest improvement
statement: The most negative reduced cost need not give the best step.
maximize: 4 x1 + 3 x2
subject_to:
  - 2 x1 + x2 <= 10
  - x1 <= 2
  - x2 <= 8
rule: greatest-improvement
