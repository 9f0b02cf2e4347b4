/** The bodies of each intent: one for each condition that its blocks put on the request. */
import { ORDER_WEIGHT } from "../../../src/operations/intents/weights.ts";
import type { Mark, Test } from "../../../src/tables/intents.ts";
import { phraseKey } from "../../../src/text/phrases.ts";
import { cached } from "../../collections.ts";
import { ListTable } from "./lists.ts";
import type { Block, Requirement, Sentence, Templates } from "./model.ts";
import { type Body, type Ending, type Pattern, Patterns } from "./patterns.ts";
import { Resolver } from "./resolve.ts";
import { sampleOf } from "./wording.ts";

/** One way to meet a block's requirements: the request has some keys, and entries give the rest. */
interface Way {
  tests: Test[];
  fromEntries: string[];
}

export class Intents {
  readonly patterns = new Patterns();
  readonly lists: ListTable;
  private readonly resolver: Resolver;
  private readonly endings = new Map<Sentence, Ending>();
  private readonly supplied = new Map<string, Pattern>();

  constructor(private readonly templates: Templates) {
    this.lists = new ListTable(templates, this.patterns);
    const embed = (name: string): Body[] => this.bodies(name, true);
    this.resolver = new Resolver(templates, this.patterns, this.lists, embed);
    for (const block of [...templates.intents.values()].flatMap(({ blocks }) => blocks)) {
      const mark: Mark = { kind: "block", repeatable: block.repeatable, extras: block.extras };
      const unspoken = unspokenSlots(block);
      for (const sentence of block.sentences) {
        const weight = sentence.weight + this.endings.size * ORDER_WEIGHT;
        this.endings.set(sentence, { weight, mark, unspoken });
      }
    }
  }

  bodies(intent: string, embedded: boolean): Body[] {
    const { blocks, description: given } = this.templates.intents.get(intent)!;
    let description = given;
    const bodies = new Map<string, Body>();
    for (const block of blocks) {
      const patterns = this.resolve(block, embedded);
      const keywords = block.keywords?.map((word) => phraseKey(word));
      description ??= patterns[0] && sampleOf(patterns[0]);
      for (const { tests, fromEntries } of waysToMeet(block)) {
        const mark: Mark = {
          kind: "intent",
          intent,
          description: description ?? "",
          tests,
          keywords,
        };
        const { paths } = cached(bodies, JSON.stringify(mark), () => ({ mark, paths: [] }));
        for (const [at, sentence] of block.sentences.entries()) {
          const pattern = fromEntries.reduce(
            (one, need) => this.supplying(one, need),
            patterns[at]!,
          );
          if (pattern === this.patterns.never) continue;
          paths.push({ pattern, ending: this.endings.get(sentence) });
        }
      }
    }
    return [...bodies.values()].filter(({ paths }) => paths.length > 0);
  }

  private resolve(block: Block, embedded: boolean): Pattern[] {
    const required = block.requires.filter(({ values, ofCaller }) => values && !ofCaller);
    const scope = this.resolver.scope({
      local: block.rules.size + block.lists.size > 0 ? block : undefined,
      tests: [...required.map((one) => testOf(one, "may")), ...block.excludes],
      nameTests: block.nameTests,
      embedded,
    });
    return block.sentences.map(({ template }) => this.resolver.sentence(template, scope));
  }

  /** The part of a pattern in which some list entry has this key in its context. */
  private supplying(pattern: Pattern, key: string): Pattern {
    const id = `supplying ${pattern.id} ${key}`;
    return cached(this.supplied, id, () => this.narrow(pattern, key, id));
  }

  private narrow(pattern: Pattern, key: string, id: string): Pattern {
    const { patterns } = this;
    if (pattern.kind === "text" || pattern.kind === "space") return patterns.never;
    if (pattern.kind === "slot") {
      const { use } = pattern;
      if (this.lists.lists[use.list]!.kind !== "values") return patterns.never;
      return patterns.slot({ ...use, tests: [...use.tests, { key, mode: "must" }] });
    }
    if (pattern.kind === "call") {
      // An embedded intent has a context of its own.
      const own = (): Body[] => pattern.bodies().filter(({ mark }) => mark?.kind !== "embedded");
      return patterns.call(id, () =>
        own().map(({ mark, paths }) => ({
          mark,
          paths: paths.map((path) => ({ ...path, pattern: this.supplying(path.pattern, key) })),
        })),
      );
    }
    const { kind, items } = pattern;
    const options = items.flatMap((item, at) => {
      const supplier = this.supplying(item, key);
      if (supplier === patterns.never) return [];
      return kind === "choice" ? supplier : patterns[kind](items.with(at, supplier));
    });
    return patterns.choice(options);
  }
}

function unspokenSlots({ fixed, requires }: Block): Mark[] {
  return [
    ...fixed.map(([slot, value]): Mark => ({ kind: "fixed", slot, value })),
    ...requires.flatMap(({ key, slot }): Mark[] => (slot ? [{ kind: "context", slot, key }] : [])),
  ];
}

function testOf({ key, values }: Requirement, mode: Test["mode"]): Test {
  return { key, mode, values };
}

function waysToMeet({ requires, excludes }: Block): Way[] {
  let ways: Way[] = [{ tests: excludes, fromEntries: [] }];
  for (const requirement of requires) {
    const { key, ofCaller } = requirement;
    ways = ways.flatMap(({ tests, fromEntries }): Way[] => {
      const given = { tests: [...tests, testOf(requirement, "must")], fromEntries };
      if (ofCaller) return [given];
      return [
        given,
        { tests: [...tests, { key, mode: "absent" }], fromEntries: [...fromEntries, key] },
      ];
    });
  }
  return ways;
}
