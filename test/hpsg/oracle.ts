/**
 * Lists every parse on whole signs, with no packing, filter or class, and reads each one's events
 * off its finished tree and meaning.
 */
import { daughtersOf } from "../../src/features/lists.ts";
import { FAIL } from "../../src/features/records.ts";
import { WholeSigns } from "../../src/engines/hpsg/whole-signs.ts";
import { present } from "../../src/operations/hpsg/present.ts";
import { relationsAmong } from "../../src/operations/hpsg/relations.ts";

export function listParses({ lattice, analyses }, signs, roots) {
  const { tables, unifier } = signs;
  const { entries } = tables;
  const build = (rule, args) => {
    const mother = signs.open(rule.structure);
    const slots = daughtersOf(unifier, mother, tables.lists);
    const fits = slots.every((slot, n) => unifier.unify(slot, unifier.open(args[n].sign)));
    const sign = fits ? unifier.copy(mother, tables.deleting) : FAIL;
    const spans = [[args[0].spans[0][0], args.at(-1).spans[0][1]]];
    return sign === FAIL ? [] : [{ category: rule.id, args, words: [], spans, sign }];
  };
  const rulesOf = (kind, arity) =>
    tables.rules.filter((rule) => rule.kind === kind && rule.arity === arity);
  const inflect = (form, affixes) => [
    ...(affixes.complete ? [form] : []),
    ...rulesOf("lexical", 1).flatMap((rule) =>
      build(rule, [form]).flatMap((next) => inflect(next, affixes)),
    ),
    ...[...affixes.next()].flatMap(([rule, rest]) =>
      build(tables.rules[rule], [form]).flatMap((next) => inflect(next, rest)),
    ),
  ];
  const wordsAt = (from) =>
    analyses.flatMap((analysis, edge) =>
      (lattice.edges[edge].from === from ? (analysis?.stems ?? []) : []).flatMap(
        ({ stem, affixes }) =>
          [...entries.whole].flatMap((sign, entry) => {
            if (entries.wordCount(entry) > 1 || entries.word(entry, 0) !== stem) return [];
            const category = tables.categoryOfEntry(entry);
            return inflect(
              { category, entry, args: [], words: [edge], spans: [[from, from + 1]], sign },
              affixes,
            );
          }),
      ),
    );
  const chart = new Map();
  const phrases = (from, to) => {
    if (chart.has(`${from} ${to}`)) return chart.get(`${from} ${to}`);
    const found = to === from + 1 ? wordsAt(from) : [];
    for (let split = from + 1; split < to; split++) {
      const pairs = phrases(from, split).flatMap((left) =>
        phrases(split, to).map((right) => [left, right]),
      );
      found.push(
        ...pairs.flatMap((pair) => rulesOf("phrase", 2).flatMap((rule) => build(rule, pair))),
      );
    }
    for (const phrase of found)
      found.push(...rulesOf("phrase", 1).flatMap((rule) => build(rule, [phrase])));
    chart.set(`${from} ${to}`, found);
    return found;
  };
  const parses = phrases(0, lattice.end).filter(({ sign }) => signs.isComplete(sign, roots));
  return parses.map((parse) => eventsOf(parse, lattice, signs));
}

/** Each event is its kind, then the values of all its fields. */
function eventsOf(parse, lattice, signs) {
  const { tables, unifier } = signs;
  const typesOf = ({ sign }) =>
    tables.meta.categoryPaths.map((path) => {
      const node = unifier.followPath(signs.open(sign), tables.path(path));
      const filled = unifier.follow(node, tables.lists.first) !== FAIL;
      return filled ? "+" : tables.types.names.get(unifier.typeOf(node));
    });
  const categoryOf = (phrase) => typesOf(phrase).join(" ");
  const distance = (from, to) => {
    const apart = to.position - from.position;
    return String(Math.sign(apart) * [10, 6, 4, 3, 2, 1].find((band) => Math.abs(apart) >= band));
  };
  const events = [];
  const wordAt = new Map();
  const headOf = (phrase) => {
    const rule = tables.rules[phrase.category];
    if (rule === undefined) {
      const type = tables.types.names.get(unifier.store.typeOf(phrase.sign));
      const fields = [typesOf(phrase)[0], type, tables.entries.spellingOf(phrase.entry)];
      const word = { position: phrase.spans[0][0], fields };
      wordAt.set(lattice.offsetsOf(phrase.words[0]).start, word);
      events.push(["entry", ...fields]);
      return word;
    }
    const heads = phrase.args.map(headOf);
    const sides = phrase.args.map((daughter, n) => [categoryOf(daughter), ...heads[n].fields]);
    const [head, other] = [rule.head, 1 - rule.head];
    if (rule.arity === 1) events.push(["unary", rule.name, ...sides[0]]);
    else
      events.push([
        "branch",
        rule.name,
        distance(heads[head], heads[other]),
        "no",
        ...sides[head],
        ...sides[other],
      ]);
    return heads[head];
  };
  events.push(["root", categoryOf(parse), ...headOf(parse).fields]);
  const { predicates } = present(parse, lattice, new WholeSigns(signs)).meaning;
  const ofWords = predicates.filter(({ predicate }) => predicate !== "udef_q_rel");
  for (const { predicate, role, argument } of relationsAmong(ofWords)) {
    const [from, to] = [wordAt.get(predicate.start), wordAt.get(argument.start)];
    if (from !== to)
      events.push(["relation", role, distance(from, to), ...from.fields, ...to.fields]);
  }
  return events;
}
