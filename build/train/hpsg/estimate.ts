/** Conditional maximum-likelihood estimation of a log-linear model, under a Gaussian prior. */
import { Budget, OutOfBudget } from "../../../src/budget.ts";
import type { Beam } from "../../../src/chart/beam.ts";
import { quote } from "../../../src/errors.ts";
import type { LoadedHpsg } from "../../../src/operations/hpsg/formalism.ts";
import { LogLinearModel } from "../../../src/tables/log-linear.ts";
import type { Diagnostics } from "../../diagnostics.ts";
import { asPart } from "../../tables/write-envelope.ts";
import { type Model, modelPart } from "../../tables/write-log-linear.ts";
import { withProgress } from "../progress.ts";
import { Misfit } from "../weights/learner.ts";
import { FeatureForest } from "./feature-forest.ts";
import { FeatureCollector, type FeatureSet, templatesOf } from "./features.ts";
import { minimise, type Objective } from "./lbfgs.ts";
import { type Example, Readings } from "./readings.ts";

const STEPS_PER_EXAMPLE = 200_000_000;
const BYTES_PER_EXAMPLE = 512 * 1024 * 1024;
const STOPPING = { iterations: 60, tolerance: 1e-4 };

export interface Estimation {
  features: FeatureSet;
  /** Of the Gaussian prior. */
  variance: number;
  /** One for each round: its forests are those that the model so far leaves within this beam. */
  beams: (Beam | undefined)[];
}

/** One example: all its readings, and the right one among them. */
export interface Contrast {
  all: FeatureForest;
  gold: FeatureForest;
  share: number;
}

export class Estimator {
  constructor(
    private readonly grammar: LoadedHpsg,
    /** An example that proves to be of no use is warned of, and taken out. */
    public examples: Example[],
    private readonly diagnostics: Diagnostics,
  ) {}

  estimate({ features, variance, beams }: Estimation): Model {
    let model = this.priorModel(features);
    const means = parametersOf(model);
    for (const beam of beams) {
      const objective = penalisedLoss(this.contrasts(model, beam), means, variance);
      const start = parametersOf(model);
      const best = withProgress("Estimating", (update) =>
        minimise(objective, start, STOPPING, update),
      );
      const fitted = model.features.map((feature, n) => ({ ...feature, parameter: best[n]! }));
      model = { ...model, features: fitted };
    }
    return model;
  }

  priorModel(features: FeatureSet): Model {
    const templates = templatesOf(features);
    const collector = new FeatureCollector(templates);
    this.read("Finding features", { templates, features: [] }, (readings) =>
      collector.add(readings.gold(), readings.example.share),
    );
    return collector.priorModel(this.grammar.tables);
  }

  contrasts(model: Model, beam: Beam | undefined): Contrast[] {
    const contrasts: Contrast[] = [];
    this.read("Parsing", model, (readings, loaded) => {
      const gold = FeatureForest.single(readings.gold(), loaded);
      contrasts.push({ all: readings.all(beam), gold, share: readings.example.share });
    });
    return contrasts;
  }

  private read(
    task: string,
    model: Model,
    use: (readings: Readings, model: LogLinearModel) => void,
  ): void {
    const loaded = loadModel(model);
    const isUsable = (example: Example): boolean => {
      try {
        Budget.run(STEPS_PER_EXAMPLE, BYTES_PER_EXAMPLE, (budget) =>
          use(new Readings(this.grammar, loaded, example, budget), loaded),
        );
        return true;
      } catch (error) {
        if (!(error instanceof Misfit || error instanceof OutOfBudget)) throw error;
        const cause = error instanceof Misfit ? error.message : "it has too many readings";
        this.diagnostics.warn(
          "unusable-example",
          example.place,
          `${quote(example.tokens.join(" "))} is left out: ${cause}`,
        );
        return false;
      }
    };
    this.examples = withProgress(task, (update) =>
      this.examples.filter((example, n, all) => {
        update(n / all.length);
        return isUsable(example);
      }),
    );
  }
}

/** Minus the log of the probability of the right readings, plus the prior's penalty. */
export function penalisedLoss(
  contrasts: Contrast[],
  means: Float64Array,
  variance: number,
): Objective {
  return (parameters, gradient) => {
    let loss = 0;
    for (let n = 0; n < parameters.length; n++) {
      const deviation = parameters[n]! - means[n]!;
      loss += deviation ** 2 / (2 * variance);
      gradient[n] = deviation / variance;
    }
    for (const { all, gold, share } of contrasts) {
      const ofAll = all.weigh(parameters, share, gradient);
      const ofGold = gold.weigh(parameters, -share, gradient);
      loss += share * (ofAll - ofGold);
    }
    return loss;
  };
}

export function parametersOf({ features }: Model): Float64Array {
  return Float64Array.from(features, ({ parameter }) => parameter);
}

export function loadModel(model: Model): LogLinearModel {
  return new LogLinearModel(asPart(modelPart(model)));
}
