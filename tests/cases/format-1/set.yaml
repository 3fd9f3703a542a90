title: One of each
defaults: {points: 5, paper: letter}
problems:
  - {file: spec.yaml, pivots: [{enter: tables, leave: a2}]}
  - {minimize: [1, 1], A: [[1, 2], [2, 4]], b: [4, 8], ties: lexicographic}
  - {minimize: 2 x + 3 y, subject_to: [x + y >= 4], method: big-m, rule: steepest-edge}
  - {minimize: 2 x + 3 y, subject_to: [x + y >= 4], method: dual, form: matrix}
  - {maximize: x, subject_to: [x + y <= 1, x + y >= 2], method: auxiliary}
  - {maximize: x + y, subject_to: [x - y <= 1], form: revised, inverse: lu, detail: result}
