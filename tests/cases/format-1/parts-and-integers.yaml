defaults: {markup: markdown, basis_matrix: true}
problems:
  - statement: Doors and *windows*.
    maximize: 3 x1 + 5 x2
    subject_to: [x1 <= 4, {sashes: 2 x2 <= 12}, 3 x1 + 2 x2 <= 18]
    parts:
      - formulate
      - {ask: graph, points: 2}
      - standard-form
      - basic-solutions
      - {ask: simplex, stop_after: 1, rule: bland}
      - {ask: read-tableau, number: 2, hide: 3}
      - dual
      - {ask: check-point, point: [4, 3]}
      - {ask: check-basis, basis: [x1, x2, x3]}
      - sensitivity
      - {ask: what-if, b: {sashes: 24}, c: {x1: 2}, A: {3: {x1: 2}}}
      - {ask: what-if, add_constraint: x1 + x2 <= 7, add_variable: {name: v, c: 1, A: [2, 3, 1]}}
      - {ask: parametric, b: {2: 2}, from: -9, to: 9}
      - {ask: text, text: Say why., answer: Because.}
  - {problem: "max 2x - y s.t. x + y >= 4, x - 0.5y <= 2, x + 2y <= 10", method: dual}
  - maximize: 8 x1 + 5 x2
    subject_to: [x1 + x2 <= 6, 9 x1 + 5 x2 <= 45]
    bounds: ["x1, x2 integer"]
    branching: most-fractional
    search: best-bound
    max_nodes: 50
  - generate: {variables: 2, constraints: 2, nodes: 3}
  - generate: {variables: 2, constraints: 2, cuts: 1}
    integer_method: gomory
