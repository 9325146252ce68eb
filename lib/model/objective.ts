import { dot, filled, norm, scale, subtract, sum, type Vector } from "../numerics/vector.js";
import type { Assignment } from "./assignment.js";
import type { Problem } from "./problem.js";

/** ‖x - target‖ / ‖target‖ (Eq. 6). A target of all zeros has no size to divide by, so it counts as size 1. */
export function relativeError(x: Vector, target: Vector): number {
  return norm(subtract(x, target)) / (norm(target) || 1);
}

/**
 * The gradient of `relativeError` in x (Eq. 11), and zero at the target itself, where it has a kink.
 * With `repeats`, element i enters both norms that many times.
 */
export function relativeErrorGradient(x: Vector, target: Vector, repeats?: Vector): number[] {
  const size = (v: Vector): number =>
    repeats
      ? Math.sqrt(
          dot(
            repeats,
            v.map((e) => e * e),
          ),
        )
      : norm(v);
  const residual = subtract(x, target);
  const distance = size(residual);
  return distance === 0 ? filled(x.length, 0) : scale(residual, 1 / (distance * (size(target) || 1)));
}

/** ω₁ f⁽¹⁾, or 0 without a prior. */
export function priorTerm({ prior, weights }: Problem, demand: Vector): number {
  return prior ? weights.prior * relativeError(demand, prior) : 0;
}

/** ω₁ g⁽¹⁾ (Eq. 11). */
export function priorGradient({ prior, weights }: Problem, demand: Vector): number[] {
  return prior ? scale(relativeErrorGradient(demand, prior), weights.prior) : filled(demand.length, 0);
}

/** ω₂ f⁽²⁾ */
export function countTerm({ observed, weights }: Problem, counts: Vector): number {
  return weights.counts * relativeError(counts, observed.values);
}

/** ω₃ f⁽³⁾ + ω₄ f⁽⁴⁾ + … */
export function furtherTerms({ terms, cells }: Problem, values: Vector, assignment: Assignment): number {
  return sum(terms.map((term) => (term.weight ?? 1) * term.value({ cells, values }, assignment)));
}

/** F of Eq. 4 for a demand and the counts that it gives, without any further terms. */
export function objective(problem: Problem, demand: Vector, counts: Vector): number {
  return priorTerm(problem, demand) + countTerm(problem, counts);
}
