title: Drawn problems
defaults: {seed: 5}
problems:
  - generate: {like: model.yaml}
  - generate: {variables: 2, constraints: 3, steps: 3, with: [phase-one]}
  - generate: {steps: 2, with: [tie]}
  - generate: {variables: 2, constraints: 2, outcome: infeasible}
  - generate: {variables: 2, constraints: 2, outcome: unbounded}
  - generate: {variables: 2, constraints: 2, steps: 2, method: dual}
