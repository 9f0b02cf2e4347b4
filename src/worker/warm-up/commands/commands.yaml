language: en

skip_words: [please, would you]

intents:
  Order:
    repeatable: [dish]
    data:
      - sentences:
          - (bring|fetch) [us] <portion> [and <portion>] [{when}]
          - (bring|fetch) {dish} to {guest}
        requires_context: { table: { slot: true } }
  Comment:
    data:
      - sentences:
          - tell {guest} [that] {remark:text} [{when}]
        slots: { urgent: false }
  Both:
    data:
      - sentences:
          - "{step:first} then {step:second}"

expansion_rules:
  portion: "[the|{count}] {dish}[s]"

lists:
  step:
    intents: [Order, Comment]
  when:
    group:
      - at {0..23:hour}[:{0..59:minute}]
  remark:
    wildcard: true
  count:
    range: { from: 1, to: 99 }
  dish:
    values:
      - soup
      - { in: "[apple] pie", out: apple pie, context: { course: last } }
      - { in: pie, out: fish pie, context: { course: main } }
  guest:
    values: [Ann, { in: "Zoë [Li]", out: 2, label: Zoë Li }]
