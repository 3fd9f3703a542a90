# Each student gets other numbers: tracer render problems/quiz.yaml --roster problems/students.csv
title: Quiz 2
course: Linear Optimization
defaults: {seed: 2, points: 10}
problems:
  - generate: {like: bakery.yaml}
    statement: >
      A bakery earns $\(c[rolls]\) on a tray of rolls and $\(c[buns]\) on a tray of buns. These take
      \(A[flour, rolls]\) kg and \(A[flour, buns]\) kg of flour, and an hour each in the oven. There are
      \(b[flour]\) kg of flour and \(b[oven]\) hours of oven time.
  - generate: {variables: 2, constraints: 3, steps: 3, with: [phase-one]}
