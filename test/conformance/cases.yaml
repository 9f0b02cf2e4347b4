# Each case runs on every engine and estimate that its grammar lists.
# A grammar is `cfg`, in NLTK's syntax, or `model`, in the notation of notation.ts.
# Each of its `replies` has a request and what the reply must hold. `parses` are expressions and
# `probabilities` are e to the minus weight, both best first; `shares` are the replies' `probability`.

- name: attachment, where the likelier reading has the costlier start
  cfg: |
    S -> NP VP [1.0]
    VP -> V NP [0.6] | VP PP [0.4]
    NP -> NP PP [0.2] | 'owls' [0.4] | 'mice' [0.3] | 'barns' [0.1]
    PP -> 'in' NP [1.0]
    V -> 'hunt' [1.0]
  replies:
    - request: { text: owls hunt mice in barns, k: 5, count: true, include: [probability] }
      parses:
        - (S (NP owls) (VP (VP (V hunt) (NP mice)) (PP in (NP barns))))
        - (S (NP owls) (VP (V hunt) (NP (NP mice) (PP in (NP barns)))))
      probabilities: [0.00288, 0.00144]
      shares: [0.6666667, 0.3333333]
      count: "2"
    - request: { text: "Owls hunt mice in barns.", constraints: [{ from: 2, to: 5, label: NP }] }
      probabilities: [0.00144]
    - request:
        text: owls hunt mice in barns
        constraints: [{ from: 1, to: 3, present: false }]
        count: true
      probabilities: [0.00144]
      count: "1"
    - request: { text: owls hunt mice in barns, constraints: [{ from: 0, to: 2 }] }
      status: no-parse
    - request: { tokens: [mice, in, barns], start: NP }
      parses: [(NP (NP mice) (PP in (NP barns)))]
      probabilities: [0.006]
    - request: { text: owls um hunt mice, repair: { skip: 1 } }
      parses: [(S (NP owls) (VP (V hunt) (NP mice)))]
    - request: { text: owls um er hunt mice, repair: { skip: 1 } }
      status: no-parse
    - request: { text: owls hunt in barns, count: true }
      status: no-parse
      count: "0"
      failure: { category: S, start: 10, end: 12, incomplete: false, unknown: [] }
    - request: { text: owls }
      status: no-parse
      failure: { start: 4, end: 4, incomplete: true }
    - request: { text: owls hunt voles }
      status: no-parse
      failure: { start: 10, end: 15, unknown: [voles] }

- name: a count past 64 bits, the 39th Catalan number
  cfg: S -> S S | 'x'
  replies:
    - request:
        text: x x x x x x x x x x x x x x x x x x x x x x x x x x x x x x x x x x x x x x x x
        count: true
      probabilities: [1]
      count: "680425371729975800390"

- name: a unary cycle whose probabilities sum
  cfg: |
    S -> A [0.5] | 'x' [0.5]
    A -> S [1.0]
  replies:
    - request: { text: x, k: 3, count: true, include: [probability] }
      parses: [(S x), (S (A (S x))), (S (A (S (A (S x)))))]
      shares: [0.5, 0.25, 0.125]
      count: infinite

- name: a cycle that weighs nothing has no probabilities
  cfg: S -> S | 'x'
  replies:
    - request: { text: x, k: 2, count: true, include: [probability] }
      probabilities: [1, 1]
      shares: [null, null]
      count: infinite

- name: a cycle that the text does not use
  cfg: |
    S -> 'x' | A 'y'
    A -> A | 'x'
  replies:
    - request: { text: x, count: true }
      count: "1"
    - request: { text: x y, count: true }
      count: infinite

- name: empty rules, and an empty text
  cfg: |
    S -> A A A [1.0]
    A -> 'x' [0.5] | [0.5]
  replies:
    - request: { text: "", count: true }
      parses: [(S (A) (A) (A))]
      probabilities: [0.125]
      count: "1"
    - request: { text: x, k: 9, count: true }
      probabilities: [0.125, 0.125, 0.125]
      count: "3"
    - request: { text: x, constraints: [{ from: 1, to: 1 }], count: true }
      count: "2"

- name: a word followed only by empty phrases
  cfg: |
    S -> 'x' A A [1.0]
    A -> 'y' [0.5] | [0.5]
  replies:
    - request: { text: x }
      parses: [(S x (A) (A))]

- name: left recursion hidden behind an empty phrase
  cfg: |
    S -> E S 'y' | 'x'
    E ->
  replies:
    - request: { text: x y y, count: true }
      parses: [(S (E) (S (E) (S x) y) y)]
      count: "1"

- name: a long rule with many ways to share out its words
  cfg: |
    S -> A A A A A A A A A A A A
    A -> 'x' | 'x' 'x'
  replies:
    - request: { text: x x x x x x x x x x x x x x x x x x, count: true }
      count: "924"

- name: terminals of several words, which overlap
  cfg: |
    S -> N N [0.9] | N N N [0.1]
    N -> 'new york' [0.4] | 'york times' [0.1] | 'new' [0.2] | 'york' [0.1] | 'times' [0.2]
  replies:
    - request: { text: new york times, k: 5 }
      parses:
        - (S (N new york) (N times))
        - (S (N new) (N york times))
        - (S (N new) (N york) (N times))
      probabilities: [0.072, 0.018, 0.0004]

- name: a start category to which the grammar's own does not lead
  cfg: |
    S -> 'x' [1.0]
    T -> T 'y' [0.5] | S [0.5]
  replies:
    - request: { text: x y, start: T }
      parses: [(T (T (S x)) y)]
      probabilities: [0.25]

- name: crossing dependencies
  model: |
    S -> A B : 0.0 1.0 0.1 1.1
    A -> A : a 0.0 , c 0.1
    A -> : a , c
    B -> B : b 0.0 , d 0.1
    B -> : b , d
  replies:
    - request: { text: a a b c c d, count: true }
      parses: [(S (A 0=a (A 1=a 4=c) 3=c) (B 2=b 5=d))]
      count: "1"
    - request: { text: a a b c d }
      status: no-parse
      failure: { start: 8, end: 9, expected: [c] }
    - request: { text: a b c d, constraints: [{ from: 0, to: 1, label: A }] }
      status: no-parse

- name: copying, which doubles a text at each step
  shown: merged terms
  model: |
    S -> S : 0 0
    S -> : x
  replies:
    - request: { text: x x x x x x x x, count: true }
      parses: [(p0 (p0 (p0 (p1))))]
      count: "1"
    - request: { text: x x x x x x }
      status: no-parse

- name: an argument that is never read costs nothing
  shown: merged terms
  model: |
    S -> A : 0.0
    A -> B : x , 0.0
    B -> : y @ 5
    B -> : z @ 7
  replies:
    - request: { text: x, k: 3, count: true }
      parses: [(p0 (p1 ?))]
      probabilities: [1]
      count: "1"

- name: glue carried across phrases
  shown: merged terms
  model: |
    S -> A B : 0 1
    A -> : owl &bind
    A -> : the
    B -> : s
  replies:
    - request: { text: owls }
      parses: [(p0 (p1) (p3))]
    - request: { text: owl s }
      status: no-parse
    - request: { text: thes }
      status: no-parse
