title: What is an hour worth?
statement: >
  A potter earns $6 on a bowl and $5 on a mug, and has 30 kg of clay, 18 hours at the wheel
  and room in the kiln for 14 pieces.
maximize: 6 bowls + 5 mugs
subject_to:
  - clay: 3 bowls + 2 mugs <= 30
  - wheel: bowls + 2 mugs <= 18
  - kiln: bowls + mugs <= 14
sensitivity: true
