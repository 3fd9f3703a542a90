# tracer render problems/midterm.yaml --mode sheet --mode worksheet --mode key
title: Midterm exam
course: Linear Optimization
date: 90 minutes
statement: Answer **all three** problems. Work with exact fractions, and give your reasons.
defaults: {markup: markdown, names: {slack: s, surplus: s}}
problems:
  - title: A pottery
    statement: |
      A pottery makes crates of bowls and crates of jugs, and can sell all that it makes. It earns
      $\(c[x1]\) on a crate of bowls and $\(c[x2]\) on a crate of jugs. A crate takes these hours:

      | stage | bowls | jugs | hours a week |
      | --- | --- | --- | --- |
      | wheel | $A[wheel, x1]$ | $A[wheel, x2]$ | $b[wheel]$ |
      | kiln | $A[kiln, x1]$ | $A[kiln, x2]$ | $b[kiln]$ |
      | glazing | $A[glazing, x1]$ | $A[glazing, x2]$ | $b[glazing]$ |

      The owner wants the week’s earnings to be *as large as possible*.
    variables:
      x1: crates of bowls a week
      x2: crates of jugs a week
    maximize: 40 x1 + 30 x2
    subject_to:
      - wheel: 2 x1 + x2 <= 16
      - kiln: x1 + x2 <= 10
      - glazing: x2 <= 7
    parts:
      - {ask: formulate, points: 6}
      - {ask: graph, points: 8}
      - {ask: standard-form, points: 4}
      - {ask: basic-solutions, points: 8}
      - ask: text
        text: A helper offers more hours of glazing, at $5 each. Should the owner accept?
        answer: >
          No. The best plan leaves some hours of glazing unused, so more of them would earn nothing.
        points: 4

  - title: Three blends of tea
    statement: |
      A shop packs $x_1$, $x_2$ and $x_3$ chests of three blends, from its stocks of two kinds of leaf.
      Its profit $z$ is in hundreds of dollars.
    maximize: 5 x1 + 4 x2 + 3 x3
    subject_to:
      - black leaf: 2 x1 + x2 + x3 <= 10
      - green leaf: x1 + 2 x2 + 2 x3 <= 14
    parts:
      - {ask: simplex, points: 12}
      - {ask: dual, points: 6}
      - {ask: check-point, point: [5, 0, 0], points: 8}
      - {ask: sensitivity, points: 10}

  - title: Winter feed
    statement: |
      A farmer mixes $x_1$ sacks of oats and $x_2$ sacks of beans at the least cost. The mix must

      - give at least $b[energy]$ units of energy and $b[protein]$ of protein, and
      - fit into a bin for $b[bin]$ sacks.
    minimize: 2 x1 + 3 x2
    subject_to:
      - energy: 2 x1 + x2 >= 8
      - protein: x1 + 2 x2 >= 10
      - bin: x1 + x2 <= 9
    parts:
      - {ask: simplex, stop_after: 1, points: 10}
      - {ask: check-basis, basis: [x1, x2, s1], points: 12}
      - {ask: read-tableau, number: 4, hide: 3, points: 12}
