# The search box of an issue tracker: filters in any order, numbers, sorting and free words.
# The labels and people below are samples. A request's `lists` take their place.
language: en

skip_words: [please]

settings:
  preferred_slot: label

intents:
  Search:
    description: search the tracker
    repeatable: [label, without, state, author, assignee]
    data:
      - sentences:
          - "[<show>] [<limit>] [<qualities>] {kind} [<filters>] [<topic>] [<order>]"
          - "[<show>] [<limit>] <qualities> [<filters>] [<topic>] [<order>]"
          - "[<show>] <filters> [<topic>] [<order>]"
          - "[<show>] <topic> [<order>]"
      # "My" needs to know who is asking.
      - sentences:
          - "[<show>] my [<qualities>] {kind} [<filters>] [<topic>] [<order>]"
        requires_context: { user: { slot: author } }
      - sentences:
          - "[<show>] [<qualities>] {kind} assigned to me [[and] <filters>] [<topic>] [<order>]"
        requires_context: { user: { slot: assignee } }

  Open:
    description: go to one issue
    data:
      - sentences:
          - "[go to|show [me]] [issue|pull request|pr|number] {1..9999999:number}"

expansion_rules:
  show: (show [me]|find|list|search [for]) [all] [the]
  limit: "[top|first] {1..1000:limit}"
  qualities: ({state}|{label}|{ranking:sort}) [<qualities>]
  filters: <filter> [[and] <filters>]
  filter: >-
    [(that|which) are] (labelled|labeled|tagged) <labels>
    | not (labelled|labeled|tagged) {label:without}
    | (that|which) are {state}
    | [opened|created|reported] by <authors>
    | assigned to {person:assignee} [or {person:assignee}]
    | with {amount:comments} comment[s]
    | with {amount:votes} (vote|upvote)[s]
    | (opened|created|reported) {period:created}
    | (updated|changed) {period:updated}
  labels: "{label} [[or] <labels>]"
  authors: "{person:author} [or <authors>]"
  span: "{1..999:days} day[s] | {1..99:weeks} week[s] | {1..99:months} month[s]"
  topic: (about|mentioning|containing) {words}
  order: "(sorted|ordered|sort) by {field:sort} [{direction}] | {ranking:sort} first"

lists:
  kind:
    values:
      - { in: "(issue|ticket)[s]", out: issue }
      - { in: "(pull request|PR)[s]", out: pull request }
  state:
    values: [open, closed, merged, draft]
  amount:
    group:
      - (more than|over) {count:above}
      - (fewer than|less than|under) {count:below}
      - at least {count:least}
      - (at most|up to) {count:most}
      - between {count:least} and {count:most}
      - "[exactly] {count:exactly} | {none:exactly}"
  count:
    range: { from: 0, to: 1000000 }
  none:
    values:
      - { in: "no", out: 0 }
  period:
    group:
      - "{calendar:during}"
      - (in|within) the (last|past) <span>
      - (more than|over) {age:before} ago
  age:
    group: <span>
  calendar:
    values: [today, yesterday, this week, last week, this month, last month, this year]
  field:
    values:
      - { in: "date|age|creation [date]", out: created }
      - { in: "[last] update", out: updated }
      - comments
      - votes
  direction:
    values: [ascending, descending]
  ranking:
    values:
      - { in: newest|latest, out: newest }
      - oldest
      - most commented
      - most voted
  words:
    wildcard: true

  label:
    values: [bug, crash, regression, feature, documentation, performance, good first issue]
  person:
    values:
      - { in: Ada, out: ada }
      - { in: Grace, out: grace }
      - { in: "Alex [Rivera]", out: arivera, label: Alex Rivera }
      - { in: "Alex [Novak]", out: anovak, label: Alex Novak }
