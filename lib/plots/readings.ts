import type { Estimate } from "../model/estimate.js";
import { geh } from "../model/scores.js";
import type { Counts, Sensor } from "../model/tables.js";
import type { Vector } from "../numerics/vector.js";

/** One count beside what the estimate makes of it. */
export interface Reading {
  sensor: Sensor;
  observed: number;
  simulated: number;
  geh: number;
  heldOut: boolean;
}

/** All the counts of an estimate, fitted and held out. */
export function readingsOf({ problem, counts, holdout }: Estimate): Reading[] {
  const compare = (observed: Counts, simulated: Vector, heldOut: boolean): Reading[] =>
    geh(simulated, observed).map((value, i) => ({
      sensor: observed.sensors[i],
      observed: observed.values[i],
      simulated: simulated[i],
      geh: value,
      heldOut,
    }));
  const fitted = compare(problem.observed, counts.values, false);
  return holdout ? fitted.concat(compare(holdout.observed, holdout.simulated, true)) : fitted;
}
