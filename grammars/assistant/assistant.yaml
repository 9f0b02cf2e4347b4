# A home assistant: lights, timers, reminders, notes and messages, one command or several at a time.
# The names, areas and contacts below are samples. A request's `lists` take their place.
language: en

skip_words: [please, can you, could you, would you, kindly, thanks, thank you, hey]

intents:
  TurnOn:
    description: turn something on
    data:
      - sentences:
          - (turn|switch|put) on <target>
          - (turn|switch|put) <target> on
          - <target> on
      - sentences:
          - (turn|switch|put) on [the] lights [<here>]
          - "[turn|switch|put] [the] lights on [<here>]"
        slots: { all: true }
        requires_context: { area: { slot: true } }
      - sentences:
          - (turn|switch|put) on <lights in area>
          - "[turn|switch|put] <lights in area> on"
        slots: { all: true }

  TurnOff:
    description: turn something off
    data:
      - sentences:
          - (turn|switch|shut) off <target>
          - (turn|switch|shut) <target> off
          - <target> off
      - sentences:
          - (turn|switch|shut) off [the] lights [<here>]
          - "[turn|switch|shut] [the] lights off [<here>]"
        slots: { all: true }
        requires_context: { area: { slot: true } }
      - sentences:
          - (turn|switch|shut) off (<lights in area>|all [[of] the] lights|everything)
          - "[turn|switch|shut] (<lights in area>|all [[of] the] lights|everything) off"
        slots: { all: true }

  SetLight:
    description: change a light
    data:
      - sentences:
          - (set|dim|brighten|turn) <target> to <brightness>
          - (set|turn|make) <target> [to] {color}
        requires_context: { domain: light }
      - sentences:
          - (set|dim|brighten|turn) <lights in area> to <brightness>
          - (set|turn|make) <lights in area> [to] {color}
        slots: { all: true }

  StartTimer:
    description: start a timer
    data:
      - sentences:
          - "[set|start] [a|the] timer for <duration> [(called|named) {text:title}]"
          - "[set|start] [a|an] <duration> timer [(called|named|for [the]) {text:title}]"
          - (set|start) (a|an|the) {text:title} timer for <duration>

  CancelTimer:
    description: cancel a timer
    data:
      - sentences:
          - (cancel|stop|delete) [the|my] [<duration>] timer
          - (cancel|stop|delete) (the|my) {text:title} timer
      - sentences:
          - (cancel|stop|delete) all [[of] (the|my)] timers
        slots: { all: true }

  TimerStatus:
    description: hear how long a timer has left
    data:
      - sentences:
          - how (long|much time) is left [on (the|my) [{text:title}] timer]

  Remind:
    description: set a reminder
    data:
      - sentences:
          - remind me (to|about|that) {text:task} {when}
          # With this weight, "tomorrow" is far likelier to be the day than a part of the task.
          - { sentence: "remind me (to|about|that) {text:task}", weight: 4 }
          - remind me {when} (to|about|that) {text:task}

  Note:
    description: take a note
    data:
      - sentences:
          - (note [down]|write down|make a note) [that] {text}

  SendMessage:
    description: send a message
    data:
      - sentences:
          - (tell|text|message) {contact} [that] {text:message}
          - send {contact} a (message|text) [saying|that] {text:message}
          - send a (message|text) to {contact} [saying|that] {text:message}

  Call:
    description: make a call
    data:
      - sentences:
          - (call|ring|phone) {contact}

  Several:
    description: do several things
    repeatable: [commands]
    data:
      - sentences:
          - "{command:commands} <more commands>"

expansion_rules:
  target: "[the|my] ({name} [in the {area}]|{area} {name})"
  lights in area: "[all] [the] ({area} lights|lights in the {area})"
  here: "[in] here|in this room"
  brightness: "{brightness}[[ ]%| percent]|{level:brightness} [brightness]"
  duration: <hours> [[and] <minutes>]|<minutes> [[and] <seconds>]|<seconds>
  hours: "{1..24:hours} hour[s]|{an hour:hours}"
  minutes: "{1..600:minutes} minute[s]|{part of an hour:minutes}"
  seconds: "{1..600:seconds} second[s]"
  clock: at {0..23:hour}[:{0..59:minute}][[ ]{period}| o'clock]
  more commands: (and [then]|then) {command:commands} [<more commands>]

lists:
  command:
    intents:
      - TurnOn
      - TurnOff
      - SetLight
      - StartTimer
      - CancelTimer
      - Remind
      - Note
      - SendMessage
      - Call
  when:
    group:
      - in <duration>
      - "{day} [<clock>]"
      - <clock> [{day}]
  text:
    wildcard: true
  brightness:
    range: { type: percentage, from: 0, to: 100 }
  level:
    values:
      - { in: "full|max[imum]", out: 100 }
      - { in: half, out: 50 }
      - { in: "min[imum]", out: 1 }
  color:
    values: [red, orange, yellow, green, blue, purple, pink, white, warm white]
  an hour:
    values:
      - { in: an hour, out: 1 }
  part of an hour:
    values:
      - { in: "half [an] hour", out: 30 }
      - { in: "[a] quarter of an hour", out: 15 }
  period:
    values:
      - { in: am|a.m.|in the morning, out: am }
      - { in: pm|p.m.|in the (afternoon|evening), out: pm }
  day:
    values:
      - today
      - tonight
      - tomorrow
      - { in: "[on] monday", out: monday }
      - { in: "[on] tuesday", out: tuesday }
      - { in: "[on] wednesday", out: wednesday }
      - { in: "[on] thursday", out: thursday }
      - { in: "[on] friday", out: friday }
      - { in: "[on] saturday", out: saturday }
      - { in: "[on] sunday", out: sunday }

  name:
    values:
      - { in: lamp, out: lamp, context: { domain: light } }
      - { in: reading light, out: study reading light, context: { domain: light, area: study } }
      - { in: reading light, out: bedroom reading light, context: { domain: light, area: bedroom } }
      - { in: ceiling light, out: ceiling light, context: { domain: light } }
      - { in: fan, out: fan, context: { domain: fan } }
      - { in: kettle, out: kettle, context: { domain: switch } }
  area:
    values: [kitchen, living room, bedroom, study, hall, garden]
  contact:
    values:
      - Anna
      - Mum
      - { in: "Sam [Okafor]", out: Sam Okafor, label: Sam Okafor }
      - { in: "Sam [Lindqvist]", out: Sam Lindqvist, label: Sam Lindqvist }
