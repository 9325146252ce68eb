import { InputError } from "../../model/errors.js";
import { filled, type Vector } from "../../numerics/vector.js";
import { activations, inputGradient, type Layer } from "./layers.js";
import { neighbourRegression } from "./neighbours.js";
import type { Layout, Learner, NeighbourLearner, SurrogateModel } from "./types.js";

/** All that a model is, as data. k-NN keeps its samples, and the others their layers. */
export type Fitted = Layout & { lastSample: Vector } & (
    | { learner: Learner; layers: readonly Layer[] }
    | { learner: Required<NeighbourLearner>; demands: readonly Vector[]; counts: readonly Vector[] }
  );

/** What each model was made from, for saving it. */
export const fittedOf = new WeakMap<SurrogateModel, Fitted>();

export function modelFrom(fitted: Fitted): SurrogateModel {
  const { cells, sensors, simulatedWith, learner, lastSample } = fitted;
  const sized = (values: Vector, length: number, what: string): Vector => {
    if (values.length === length) return values;
    throw new InputError(`the model has ${length} ${what}, but was given ${values.length} values`);
  };
  const predict =
    "layers" in fitted
      ? (demand: Vector): number[] => Array.from(activations(fitted.layers, demand)[fitted.layers.length])
      : neighbourRegression(fitted.demands, fitted.counts, fitted.learner);
  const model: SurrogateModel = {
    ...{ cells, sensors, simulatedWith, learner, lastSample },
    predict: (demand) => predict(sized(demand, cells.length, "cells")),
    gradient: (demand, weights) =>
      "layers" in fitted
        ? inputGradient(fitted.layers, sized(demand, cells.length, "cells"), sized(weights, sensors.length, "sensors"))
        : filled(cells.length, 0),
  };
  fittedOf.set(model, fitted);
  return model;
}
