book: Chvátal, Linear Programming
layout: dictionary
solves: maximum
objective_row: bottom
method: auxiliary
artificials: no-slack
