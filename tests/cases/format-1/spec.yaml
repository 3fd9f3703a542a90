title: Desks and tables
course: Linear Optimization
author: The department
date: Week 3
statement: A desk earns $\(c[desks]\).
variables: {desks: desks made, tables: tables made}
maximize: 60 desks + 30 tables - 15
subject_to:
  - finishing: 4 desks + 2 tables <= 20
  - 1 <= desks + tables <= 9
bounds: [tables <= 3]
style: style.yaml
sensitivity: true
