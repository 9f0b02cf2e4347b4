/** The part of an extracted grammar that no treebank changes. */

export const CONFIG = `grammar-top                := "../top.tdl".
preprocessor               := "../tokenizer.rpp".
orth-path                  := STEM.
parsing-roots              := root.
deleted-daughters          := ARGS HEAD-DTR OTHER-DTR.
parsing-packing-restrictor := STEM RELS.
`;

export const TOP = `:begin :type.
:include "types".
:include "templates".
:end :type.

:begin :instance :status lex-entry.
:include "lexicon".
:end :instance.

:begin :instance :status generic-lex-entry.
:include "unknown-words".
:end :instance.

:begin :instance :status rule.
head-comp := head-comp-phrase.
spr-head := spr-head-phrase.
head-mod := head-mod-phrase.
mod-head := mod-head-phrase.
marker-head := marker-head-phrase.
:end :instance.

:begin :instance.
root := sign & [ SYNSEM saturated & [ HEAD.ROLE main ] ].
:end :instance.
`;

export const TOKENIZER = `; English clitics, and the marks that end a phrase, are tokens of their own.
!(\\p{L})('(?:d|s|m|ll|re|ve)|n't)(?!\\p{L})\t\\1 \\2
!([,;:?!]+|\\.+$)(?= |$)\t \\1
:\\s
`;

export const TYPES = `list := *top*.
cons := list & [ FIRST *top*, REST list ].
null := list.
diff-list := *top* & [ LIST list, LAST list ].

bool := *top*.
+ := bool.
- := bool.

;;; A word that takes markers (prepositions, conjunctions) awaits one, and then bears its spelling.
marking := *top*.
markable := marking.
settled := marking.
awaited := markable.
unmarked := settled.
string := markable & settled.

;;; What a word's whole phrase does in the sentence.
role := *top*.
main := role.
argument := role.
before := role.
after := role.
marker := role.

index := *top*.
event := index.
ref-ind := index.
relation := *top* & [ PRED string, ARG0 index ].

head := *top* & [ ROLE role, MOD list, FORM string ].
nominal := head.
verbal := head.

;;; SPR holds the core dependents to the left and COMPS those to the right, nearest first.
;;; A head takes all that follows it first, while it is OPEN, so each analysis has one derivation.
synsem := *top* & [ HEAD head, SPR list, COMPS list, MARKING marking, OPEN bool, INDEX index ].
saturated := synsem & [ SPR < >, COMPS < >, MARKING settled ].

sign := *top* & [ STEM list, SYNSEM synsem, RELS diff-list, ARGS list ].

word := sign & [ SYNSEM [ OPEN +, INDEX #index ], RELS <! [ ARG0 #index ] !> ].

phrase := sign &
  [ SYNSEM [ HEAD #head, INDEX #index ],
    RELS [ LIST #first, LAST #last ],
    HEAD-DTR sign & [ SYNSEM [ HEAD #head, INDEX #index ] ],
    OTHER-DTR sign & [ SYNSEM saturated ],
    ARGS < [ RELS [ LIST #first, LAST #middle ] ], [ RELS [ LIST #middle, LAST #last ] ] > ].

head-initial := phrase &
  [ SYNSEM [ SPR #spr, MARKING #marking, OPEN + ],
    HEAD-DTR #head & [ SYNSEM [ SPR #spr, MARKING #marking, OPEN + ] ],
    OTHER-DTR #other,
    ARGS < #head, #other > ].

head-final := phrase &
  [ SYNSEM [ COMPS < >, OPEN - ],
    HEAD-DTR #head & [ SYNSEM.COMPS < > ],
    OTHER-DTR #other,
    ARGS < #other, #head > ].

head-comp-phrase := head-initial &
  [ SYNSEM.COMPS #rest,
    HEAD-DTR.SYNSEM.COMPS < #comp . #rest >,
    OTHER-DTR.SYNSEM #comp & [ HEAD.ROLE argument ] ].

spr-head-phrase := head-final &
  [ SYNSEM [ SPR #rest, MARKING #marking ],
    HEAD-DTR.SYNSEM [ SPR < #spr . #rest >, MARKING #marking ],
    OTHER-DTR.SYNSEM #spr & [ HEAD.ROLE argument ] ].

head-mod-phrase := head-initial &
  [ SYNSEM.COMPS #comps,
    HEAD-DTR.SYNSEM #modified & [ COMPS #comps ],
    OTHER-DTR.SYNSEM.HEAD [ ROLE after, MOD < #modified > ] ].

mod-head-phrase := head-final &
  [ SYNSEM [ SPR #spr, MARKING #marking ],
    HEAD-DTR.SYNSEM #modified & [ SPR #spr, MARKING #marking ],
    OTHER-DTR.SYNSEM.HEAD [ ROLE before, MOD < #modified > ] ].

marker-head-phrase := head-final &
  [ SYNSEM [ SPR #spr, MARKING #form ],
    HEAD-DTR.SYNSEM #modified & [ SPR #spr, MARKING markable ],
    OTHER-DTR.SYNSEM.HEAD [ ROLE marker, FORM #form, MOD < #modified > ] ].
`;
