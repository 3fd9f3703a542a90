title: Two depots, two shops
statement: >
  Two depots hold 5 and 7 crates, and two shops need 8 and 4. Let \(x12\) be the crates sent
  from depot 1 to shop 2, and so on. Supply equals demand, so one equation follows from the rest.
minimize: 2 x11 + 3 x12 + 4 x21 + x22
subject_to:
  - depot 1: x11 + x12 = 5
  - depot 2: x21 + x22 = 7
  - shop 1: x11 + x21 = 8
  - shop 2: x12 + x22 = 4
