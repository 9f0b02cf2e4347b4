/** A grammar under test: compiled, with every way to run it, and with its oracle. */
import type { Built } from "../../build/format.ts";
import type { Pmcfg, Production } from "../../build/pmcfg.ts";
import { HedgerowError } from "../../src/errors.ts";
import type { Derivation } from "../../src/forest/derivation.ts";
import { complete } from "../../src/operations/complete.ts";
import { formalisms, planFor } from "../../src/operations/formalisms.ts";
import { LOCAL_ALLOWANCE } from "../../src/operations/operation.ts";
import { parse } from "../../src/operations/parse.ts";
import { bracketNotation } from "../../src/operations/pmcfg/brackets.ts";
import { pmcfgFormalism } from "../../src/operations/pmcfg/formalism.ts";
import type { Notation } from "../../src/operations/pmcfg/notation.ts";
import { ESTIMATES, type ParseRequest } from "../../src/operations/requests.ts";
import type { Grammar } from "../../src/tables/grammar.ts";
import { AMPLE_BUDGET } from "../support/ask.ts";
import { grammarOf } from "../support/grammar.ts";
import { Oracle } from "./oracle.ts";

/**
 * Brackets do not tell the parses of every PMCFG apart, so those are shown as terms of their
 * productions' labels, with `?` for an argument that is never read.
 */
const terms: Notation = {
  identity: bracketNotation.identity.bind(bracketNotation),
  present(context, lattice, derivation) {
    const { rules } = context;
    const write = (phrase: Derivation | undefined): string => {
      if (phrase === undefined) return "?";
      const { production, args } = phrase;
      const children = Array.from({ length: rules.arity(production) }, (_, n) => write(args[n]));
      return `(${[rules.labels.get(rules.labelOf(production)), ...children].join(" ")})`;
    };
    return {
      ...bracketNotation.present(context, lattice, derivation),
      expression: write(derivation),
    };
  },
};

/** As in GF, where the options of a choice are one parse. */
const mergedTerms: Notation = {
  ...terms,
  identity: () => ({ production: (production) => production + 1, word: () => 0, ordered: true }),
};

formalisms.set("terms", pmcfgFormalism(terms));
formalisms.set("merged terms", pmcfgFormalism(mergedTerms));

export type Shown = "brackets" | "terms" | "merged terms";

export class Subject {
  readonly grammar: Grammar;

  constructor(
    readonly model: Pmcfg,
    private readonly shown: Shown = "brackets",
    adjust?: (built: Built) => void,
  ) {
    this.grammar = grammarOf(model, (built) => {
      if (shown !== "brackets") built.formalism = shown;
      adjust?.(built);
    });
  }

  /** The default, and every engine that the grammar lists with every estimate that it takes. */
  ways(start?: string): ParseRequest[] {
    const named = (this.grammar.manifest.engines as ParseRequest["engine"][]).flatMap((engine) => {
      const offered = ESTIMATES.map((estimate) => ({ engine, estimate })).filter((way) =>
        this.takes({ ...way, start }),
      );
      return offered.length > 0 ? offered : [{ engine }];
    });
    return [{}, ...named];
  }

  parse(request: ParseRequest, memory = LOCAL_ALLOWANCE.memory) {
    const allowance = { ...LOCAL_ALLOWANCE, memory };
    return parse.run(this.grammar, { budget: AMPLE_BUDGET, ...request }, allowance);
  }

  complete(request: ParseRequest & { limit?: number }) {
    return complete.run(this.grammar, { budget: AMPLE_BUDGET, ...request }, LOCAL_ALLOWANCE);
  }

  oracle(text: string, start?: string, openEnded = false) {
    const { model } = this;
    const category = start === undefined ? undefined : model.categories.findIndex(isNamed(start));
    return new Oracle(model, (one) => this.template(one), text, { start: category, openEnded });
  }

  private template({ category, label, args, fields }: Production) {
    if (this.shown !== "brackets") return [`(${label}`, ...args.flatMap((_, n) => [" ", n]), ")"];
    const children = fields[0].flatMap((symbol) => [
      " ",
      symbol.kind === "terminal" ? symbol.text : (symbol as { argument: number }).argument,
    ]);
    return [`(${this.model.categories[category].name}`, ...children, ")"];
  }

  private takes(request: ParseRequest) {
    try {
      planFor(this.grammar, { text: "", ...request });
      return true;
    } catch (error) {
      if (error instanceof HedgerowError && error.code.startsWith("unsupported")) return false;
      throw error;
    }
  }
}

function isNamed(wanted: string) {
  return ({ name }: { name: string }) => name === wanted;
}
