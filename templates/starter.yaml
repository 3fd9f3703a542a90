# A linear programme for Simplex Tracer. Edit it, then run `tracer render` on it.

title: Desks and tables
# course: Linear Optimization
statement: >
  A workshop earns $60 on a desk and $40 on a table. How many of each should it make?

maximize: 60 desks + 40 tables        # or minimize

subject_to:                           # use <=, >= or =; a name before the colon is optional
  - wood: 4 desks + 2 tables <= 20
  - labour: 2 desks + 3 tables <= 18

# Every variable is >= 0 unless you say otherwise:
# bounds:
#   - tables <= 3                     # also: tables free, -2 <= tables <= 5, tables = 1
#   - desks integer                   # or binary

# The options, shown with their defaults:
# method: two-phase                   # or big-m, auxiliary, dual
# form: tableau                       # or revised, matrix
# rule: dantzig                       # or bland, greatest-improvement, steepest-edge
# sensitivity: false
# style: bertsimas                    # `tracer style` lists the others
# language: en                        # or pt, es
# ties: smallest-index                # or first-row, lexicographic
# artificials: needed                 # or no-slack, all
# detail: full                        # or brief, result
# paper: a4                           # or letter
# hints: none                         # or faded, for a worksheet that starts with worked steps

# To ask more than the solve, as (a), (b), ...:
# parts: [graph, simplex, dual]

# To choose the first pivots yourself:
# pivots: [tables]                    # or [{enter: tables, leave: s2}]
