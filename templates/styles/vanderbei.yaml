book: Vanderbei, Linear Programming
layout: dictionary
solves: maximum
objective_letter: ζ
phase_one_letter: ξ
method: auxiliary
artificials: no-slack
names: {slack: w}
