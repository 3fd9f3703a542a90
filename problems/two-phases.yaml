title: Feeding the hens
course: Linear Optimization
statement: >
  A farmer mixes corn, at 2 cents a scoop, with soy, at 7 cents. Each hen needs at least
  8 units of energy and 9 of protein a day, and eats at most 7 scoops. Find the cheapest mix.
variables:
  corn: scoops of corn for one hen
  soy: scoops of soy for one hen
minimize: 2 corn + 7 soy
subject_to:
  - energy: 2 corn + soy >= 8
  - protein: corn + 3 soy >= 9
  - appetite: corn + soy <= 7
