lists:
  side:
    values: [left, façade]
