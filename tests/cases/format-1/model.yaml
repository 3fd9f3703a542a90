maximize: 5 x + 4 y
subject_to: [4 x + 2 y <= 24, x + y <= 10]
