import { clamp, type Vector } from "./vector.js";

/** Bounds on each variable, and a cap on the sum of each of some disjoint groups. */
export interface Constraints {
  lower: Vector;
  upper: Vector;
  groups: readonly { members: Vector; total: number }[];
}

export function isFeasible(x: Vector, { lower, upper, groups }: Constraints, tolerance = 1e-9): boolean {
  return (
    x.every((value, i) => value >= lower[i] - tolerance && value <= upper[i] + tolerance) &&
    groups.every(({ members, total }) => members.reduce((s, i) => s + x[i], 0) <= total + tolerance * (1 + total))
  );
}

/**
 * The feasible point nearest to `x`, in the distance Σ (yᵢ - xᵢ)² / scalesᵢ.
 * In a group over its cap, yᵢ = clamp(xᵢ - λ scalesᵢ), and the one multiplier λ is found by bisection.
 */
export function project(x: Vector, { lower, upper, groups }: Constraints, scales?: Vector): number[] {
  const at = (i: number, multiplier: number): number =>
    clamp(x[i] - multiplier * (scales?.[i] ?? 1), lower[i], upper[i]);
  const projected = x.map((_, i) => at(i, 0));
  for (const { members, total } of groups) {
    const exceeds = (multiplier: number): boolean => members.reduce((s, i) => s + at(i, multiplier), 0) > total;
    if (!exceeds(0)) continue;
    let low = 0;
    let high = members.reduce((most, i) => Math.max(most, (x[i] - lower[i]) / (scales?.[i] ?? 1)), 0) * (1 + 1e-12);
    for (let halving = 0; halving < 60; halving++) {
      const middle = (low + high) / 2;
      if (exceeds(middle)) low = middle;
      else high = middle;
    }
    for (const i of members) projected[i] = at(i, high);
  }
  return projected;
}
