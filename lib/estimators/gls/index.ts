import { relativeError } from "../../model/objective.js";
import { rmse } from "../../model/scores.js";
import { outerTimes } from "../../numerics/sparse-algebra.js";
import { mean, norm, subtract, sum, type Vector } from "../../numerics/vector.js";
import { warnOfOtherTerms } from "../linear-terms.js";
import type { Method, Outcome, Study } from "../method.js";
import { warnOfDoubts } from "./doubts.js";
import { Pool } from "./evidence.js";
import { Capacities, isJammed, unserved } from "./jams.js";
import { fitModel, scaledPrior, type Fit } from "./model.js";
import { solve, type Solution } from "./posterior.js";
import { uncertaintyOf } from "./uncertainty.js";

/**
 * Relinearised generalised least squares, the default method. It simulates, pools the assignment matrix A with the
 * earlier ones, learns from the counts how far prior and counts can be trusted, and takes the most probable demand
 * given counts = A · demand + noise, within the bounds, the totals and the capacities that jams have shown.
 * It stops when its steps are lost in the simulator's noise. The budget defaults to 10. See docs/gls.md.
 */
export function gls({ budget = 10 }: { budget?: number } = {}): Method {
  return { name: "gls", budget, search };
}

async function search(study: Study): Promise<Outcome> {
  const { problem } = study;
  warnOfOtherTerms(problem, "gls", study.warn);
  if (problem.weights.prior !== 1 || problem.weights.counts !== 1) {
    study.warn("gls learns from the counts how to weigh them against the prior, so it does not use the given weights");
  }
  const pool = new Pool(problem);
  const capacities = new Capacities(problem.cells);
  const start = await study.evaluate(study.project(problem.prior ?? problem.cells.map(() => 1)));
  let [current, answer, leastLoss, quietSteps] = [start, start, Infinity, 0];
  let last: { fit: Fit; solution: Solution } | undefined;

  for (;;) {
    const jammed = isJammed(current.assignment);
    // A start that jams may only be too high, and says little of what the roads carry.
    if (!jammed || current !== start) capacities.learn(current);
    pool.add(current, jammed);
    const { evidence } = pool;
    const prior = scaledPrior(problem, evidence);
    const fit = fitModel(problem, evidence, prior, last ? trendOf(prior, last) : prior, last?.fit);
    const solution = solve(fit, problem.constraints, capacities.limits(current), last?.solution);
    last = { fit, solution };

    const observed = problem.observed.values;
    const predicted = fit.matrix.times(current.demand);
    const scatter = jammed ? 0 : rmse(predicted.slice(0, observed.length), current.counts);
    const loss = relativeError(current.counts, observed) + 3 * unserved(current.assignment);
    // Later answers rest on more simulations, so one need only be as good as the best, give or take the noise.
    const slack = jammed ? 0 : Math.max(leastLoss / 4, (1.5 * scatter) / (norm(observed) / Math.sqrt(observed.length)));
    if (!(loss > leastLoss + slack) || (answer === start && !jammed)) study.accept((answer = current));
    leastLoss = Math.min(leastLoss, loss);

    const step = rmse(fit.matrix.times(solution.demand), predicted);
    quietSteps = !jammed && step <= Math.max(0.15 * scatter, 0.001 * mean(observed)) ? quietSteps + 1 : 0;
    const settled = quietSteps >= 2 || norm(subtract(solution.demand, current.demand)) <= 1e-6 * sum(current.demand);
    if (settled || study.remaining === 0) {
      warnOfDoubts(study, evidence, fit, capacities, answer);
      if (answer === start && !settled) study.warn("the answer is still the starting point: gls needs a larger budget");
      const stopped = settled ? "its steps are within the simulator's noise" : "the budget is spent";
      return { stopped, uncertainty: uncertaintyOf(fit, problem, answer, study.random) };
    }
    current = await study.evaluate(solution.demand);
  }
}

/** The prior, corrected by what many cells share. Its errors are nearer in proportion to this than to the prior. */
function trendOf(prior: Vector, { fit, solution }: { fit: Fit; solution: Solution }): number[] {
  const correction = outerTimes(fit.shared, solution.pull);
  return prior.map((trips, i) => Math.max(trips + correction[i], 0.4 * trips));
}
