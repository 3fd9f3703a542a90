title: The dual method from any start
maximize: 2 x1 - x2
subject_to:
  - x1 + x2 >= 4
  - x1 - x2 <= 2
  - x1 + 2 x2 <= 10
method: dual
