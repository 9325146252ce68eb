import { rmse } from "../../model/scores.js";
import { outerTimes } from "../../numerics/sparse-algebra.js";
import { mean, sum } from "../../numerics/vector.js";
import type { Method } from "../method.js";
import { Pool } from "./evidence.js";
import { fitModel, scaledPrior, type Fit } from "./model.js";
import { solve, type Solution } from "./posterior.js";
import { uncertaintyOf } from "./uncertainty.js";

export function gls({ budget = 10 }: { budget?: number } = {}): Method {
  return {
    name: "gls",
    budget,
    async search(study) {
      const { problem } = study;
      const pool = new Pool(problem);
      let current = await study.evaluate(study.project(problem.prior ?? problem.cells.map(() => 1)));
      let fit: Fit | undefined;
      let solution: Solution | undefined;
      for (;;) {
        study.accept(current);
        const ratio = sum(current.counts) / sum(problem.observed.values);
        pool.add(current.assignment, Math.max(1e-3, Math.min(ratio, 1 / ratio) ** 8));
        const { evidence } = pool;
        const prior = scaledPrior(problem, evidence);
        let size = prior;
        if (fit && solution) {
          const trend = outerTimes(fit.trends, solution.pull);
          size = prior.map((trips, i) => Math.max(trips + trend[i], 0.4 * trips));
        }
        fit = fitModel(problem, evidence, prior, size, fit);
        solution = solve(fit, problem.constraints, undefined, solution);
        if (process.env.DBG)
          console.log(
            ratio.toFixed(2),
            rmse(current.counts, problem.observed.values).toFixed(1),
            "step",
            rmse(fit.matrix.times(solution.demand), fit.matrix.times(current.demand)).toFixed(2),
            "scatter",
            rmse(fit.matrix.times(current.demand), current.counts).toFixed(2),
            mean(prior).toFixed(1),
            [...fit.deviations].map(([k, v]) => `${k}=${v.toPrecision(2)}`).join(" "),
            fit.outliers.length,
            JSON.stringify(current.assignment.statistics),
          );
        if (study.remaining === 0) break;
        current = await study.evaluate(solution.demand);
      }
      return { uncertainty: uncertaintyOf(fit, problem, current, study.random) };
    },
  };
}
