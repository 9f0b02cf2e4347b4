import type { Budget } from "../../budget.ts";
import type { Search } from "../../forest/search.ts";
import type { HpsgTables } from "./tables/grammar.ts";
import type { LogLinearModel } from "../../tables/log-linear.ts";
import { Checked } from "./checked.ts";
import { Cky, type CkyOptions } from "./cky.ts";
import { Classes } from "./classes.ts";
import { Scoring } from "./scoring.ts";
import { Signs } from "./signs.ts";

type Task = Pick<CkyOptions, "lattice" | "analyses" | "punctuated" | "roots">;
export type SearchOptions = Omit<CkyOptions, keyof Task>;

/** The `hpsg` engine at work on one text. Its searches share their unifications and their scores. */
export class HpsgParser {
  readonly signs: Signs;
  private readonly classes: Classes;
  private readonly scoring: Scoring | undefined;

  constructor(
    tables: HpsgTables,
    model: LogLinearModel | undefined,
    private readonly task: Task,
    budget: Budget,
  ) {
    this.signs = new Signs(tables, budget);
    const scoresRelations = model !== undefined && model.templatesOf("relation").length > 0;
    this.classes = new Classes(this.signs, scoresRelations);
    this.scoring = model && new Scoring(model, this.signs);
  }

  /** A search whose forest holds only true parses. */
  search(options: SearchOptions = {}): Search {
    const chart = this.chart(options);
    const { restrictorIsHarmless } = this.signs.tables.meta;
    return restrictorIsHarmless ? chart : new Checked(chart, this.signs, this.task.roots);
  }

  /** The packed chart, unchecked. */
  chart(options: SearchOptions = {}): Cky {
    return new Cky(this.classes, { ...this.task, scoring: this.scoring, ...options });
  }
}
