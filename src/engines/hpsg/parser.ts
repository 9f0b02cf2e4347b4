import type { Budget } from "../../budget.ts";
import type { Search } from "../../forest/search.ts";
import type { LogLinearModel } from "../../tables/log-linear.ts";
import { Checked } from "./checked.ts";
import { Cky, type CkyOptions } from "./cky.ts";
import { Classes } from "./classes.ts";
import { Scoring } from "./scoring.ts";
import { Signs } from "./signs.ts";
import type { HpsgTables } from "./tables/grammar.ts";
import { WholeSigns } from "./whole-signs.ts";

type Task = Pick<CkyOptions, "lattice" | "analyses" | "punctuated" | "roots">;
export type SearchOptions = Omit<CkyOptions, keyof Task>;

/** The `hpsg` engine at work on one text. Its searches share their unifications and their scores. */
export class HpsgParser {
  readonly whole: WholeSigns;
  private readonly classes: Classes;
  private readonly scoring: Scoring | undefined;

  constructor(
    tables: HpsgTables,
    model: LogLinearModel | undefined,
    private readonly task: Task,
    budget: Budget,
  ) {
    const signs = new Signs(tables, budget);
    this.whole = new WholeSigns(signs);
    const scoresRelations = model !== undefined && model.templatesOf("relation").length > 0;
    this.classes = new Classes(signs, scoresRelations);
    this.scoring = model && new Scoring(model, signs);
  }

  /** A search whose forest holds only true parses. */
  search(options: SearchOptions = {}): Search {
    const chart = this.chart(options);
    const { restrictorIsHarmless } = this.whole.signs.tables.meta;
    return restrictorIsHarmless ? chart : new Checked(chart, this.whole, this.task.roots);
  }

  /** The packed chart, unchecked. */
  chart(options: SearchOptions = {}): Cky {
    return new Cky(this.classes, { ...this.task, scoring: this.scoring, ...options });
  }
}
