language: en
intents:
  TurnOn:
    data:
      - sentences: ["<turn> (on;[the] {name}[s]) [to {0..100,5:level}]"]
        slots: &fixed { state: "on" }
        requires_context: { domain: [light, fan] }
expansion_rules:
  turn: (turn|switch)[ <turn>]
lists:
  name:
    values:
      - { in: "café[ ]lamp", out: 1, context: { domain: light, <<: *fixed } }
skip_words: [please]
