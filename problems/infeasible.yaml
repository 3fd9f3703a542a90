title: An order that cannot be filled
statement: >
  A print shop has promised at least 9 boxes of posters and flyers together.
  Its press and its cutter do not have the hours.
maximize: 4 posters + 3 flyers
subject_to:
  - press: 2 posters + flyers <= 10
  - cutter: posters + 2 flyers <= 11
  - order: posters + flyers >= 9
