import { assignmentGradient } from "../estimators/gradient/m1.js";
import { spsa } from "../estimators/gradient/m2.js";
import type { Method } from "../estimators/method.js";
import { neighbourSurrogate, neuralSurrogate } from "../estimators/surrogates/index.js";
import type { PriorName } from "../scenarios/scenario.js";

/** A row of the paper's Table 1. */
export interface Experiment {
  name: string;
  method: "m1" | "m2" | "m3" | "m4";
  prior: PriorName;
  /** As printed. The times of M3 and M4 leave out their samples. */
  paper: { evaluations: number; seconds: number; demandRmse: number; countRmse: number };
}

const table1 = [
  ["m1", "none", 201, 2836.4469, 1.3413, 9.4626],
  ["m1", "LD", 201, 2845.5479, 1.3413, 9.4626],
  ["m1", "HD", 201, 2770.9962, 1.2516, 9.6358],
  ["m2", "none", 203, 2552.532, 9.0188, 19.4008],
  ["m2", "LD", 201, 2366.2931, 2.0342, 13.5121],
  ["m2", "HD", 202, 2475.8943, 6.7992, 16.1219],
  ["m3", "none", 201, 110.9053, 9.6494, 20.8409],
  ["m3", "LD", 201, 116.7221, 9.6338, 20.4193],
  ["m3", "HD", 201, 107.727, 9.6493, 20.8409],
  ["m4", "none", 201, 103.1716, 9.6728, 21.1067],
  ["m4", "LD", 201, 109.7821, 9.6338, 20.4193],
  ["m4", "HD", 201, 102.533, 9.6339, 20.4193],
] as const;

/** E1 to E12. */
export const experiments: readonly Experiment[] = table1.map(
  ([method, prior, evaluations, seconds, demandRmse, countRmse], i) => ({
    name: `E${i + 1}`,
    method,
    prior,
    paper: { evaluations, seconds, demandRmse, countRmse },
  }),
);

/** The four methods as Table 1 was computed with them. */
export function publishedMethods(): Record<Experiment["method"], Method> {
  return {
    m1: assignmentGradient({ norms: "entries", constraints: "stop" }),
    m2: spsa(),
    m3: neuralSurrogate(),
    m4: neighbourSurrogate(),
  };
}
