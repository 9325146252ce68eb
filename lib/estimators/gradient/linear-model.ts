import { priorGradient, priorTerm, relativeError, relativeErrorGradient } from "../../model/objective.js";
import type { Problem } from "../../model/problem.js";
import { addScaled, range, subtract, sum, type Vector } from "../../numerics/vector.js";
import { linearTerms } from "../linear-terms.js";
import type { Evaluation } from "../method.js";

export type Norms = "counts" | "entries";

/** The objective near an evaluation, with the assignment matrix in place of the simulator. */
export interface LinearModel {
  /** Eq. 10 to 12, at the evaluation. */
  gradient: number[];
  value(demand: Vector): number;
}

/**
 * What M1 sees of a problem (Eq. 9 to 12). With `norms: "entries"` each count enters the gradient's norms once for each
 * non-zero in its row of the matrix. That is not the objective's gradient, but it is what Table 1 was computed with.
 */
export function linearModel(
  problem: Problem,
  { demand, assignment }: Pick<Evaluation, "demand" | "assignment">,
  { norms = "counts" }: { norms?: Norms } = {},
): LinearModel {
  const { observed, weights } = problem;
  const parts = [
    { weight: weights.counts, target: observed.values, matrix: assignment.matrix(observed.sensors) },
    ...linearTerms(problem).map(({ weight, linear }) => ({
      weight,
      target: linear.target,
      matrix: linear.matrix((sensors) => assignment.matrix(sensors)),
    })),
  ].map((part) => ({ ...part, now: part.matrix.times(assignment.demand.values) }));

  let gradient = priorGradient(problem, demand);
  for (const { weight, target, matrix, now } of parts) {
    const repeats = norms === "entries" ? range(matrix.rows).map((row) => matrix.rowSize(row)) : undefined;
    gradient = addScaled(gradient, weight, matrix.transposeTimes(relativeErrorGradient(now, target, repeats)));
  }
  return {
    gradient,
    value(other) {
      const step = subtract(other, demand);
      const errors = parts.map(
        ({ weight, target, matrix, now }) => weight * relativeError(addScaled(now, 1, matrix.times(step)), target),
      );
      return priorTerm(problem, other) + sum(errors);
    },
  };
}
