title: Homework 3
course: Linear Optimization
date: Due Friday, at the start of class
statement: Work alone, and show every tableau. A right answer with no work earns nothing.
defaults: {names: {slack: s}}
problems:
  - {file: bakery.yaml, points: 10}
  - title: Two kinds of fertilizer
    statement: >
      A plant blends \(x1\) tonnes of lawn feed and \(x2\) of rose feed, at a profit of $300
      and $200 a tonne. The rows are its nitrate, mixing time and bags; profit is in hundreds.
    maximize: 3 x1 + 2 x2
    subject_to:
      - nitrate: x1 <= 4
      - mixing: 2 x1 + x2 <= 8
      - bags: x1 + x2 <= 6
    points: 10
  - {file: two-phases.yaml, points: 15}
  - title: A rush order
    statement: >
      A print shop has promised 9 boxes of posters and flyers together, and earns $4 and $3 on them.
    maximize: 4 posters + 3 flyers
    subject_to:
      - press: 2 posters + flyers <= 10
      - cutter: posters + 2 flyers <= 11
      - order: posters + flyers >= 9
    points: 10
  - title: Three variables, by Bland’s rule
    minimize: x1 - 2 x2 - x3
    subject_to:
      - x1 + x2 - 2 x3 <= 4
      - -x1 + 2 x2 - x3 <= 2
    rule: bland
    points: 5
