expansion_rules:
  open: open [the]
settings: { ignore_whitespace: false }
