title: A morning at the bakery
course: Linear Optimization
statement: >
  A bakery earns $5 on a tray of rolls and $4
  on a tray of buns. It has 24 kg of flour
  and 10 hours of oven time.
maximize: 5 rolls + 4 buns
subject_to:
  - flour: 4 rolls + 2 buns <= 24
  - oven: rolls + buns <= 10
