language: nl
intents:
  Note:
    repeatable: [task]
    data:
      - sentences:
          - { sentence: "noteer {task} [om {when}]", weight: 0.5 }
          - "eerst {both}"
lists:
  task: { wildcard: true }
  hour: { range: { from: 1, to: 12, fractions: halves } }
  when: { group: ["{hour} uur"] }
  both: { intents: [Note] }
numbers: { words: { één: 1, twee: 2 }, scales: { honderd: 100 } }
