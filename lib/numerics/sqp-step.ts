import { project, type Constraints } from "./projection.js";
import type { Curvature } from "./sqp-curvature.js";
import { addScaled, dot, filled, pick, scale, subtract, sum, type Vector } from "./vector.js";

/** Removes from a direction whatever would move `point` off the bounds and caps that it lies on. */
function faceOf(point: Vector, { lower, upper, groups }: Constraints): (direction: Vector) => number[] {
  const free = point.map((value, i) => value > lower[i] + 1e-12 && value < upper[i] - 1e-12);
  const full = groups
    .filter(({ members, total }) => sum(pick(point, members)) >= total - 1e-9 * (1 + Math.abs(total)))
    .map(({ members }) => members.filter((i) => free[i]));
  return (direction) => {
    const along = direction.map((value, i) => (free[i] ? value : 0));
    for (const members of full) {
      const excess = sum(pick(along, members)) / members.length;
      for (const i of members) along[i] -= excess;
    }
    return along;
  };
}

/** The step to the model's minimum on one face, by conjugate gradients. */
function stepOnFace(slope: Vector, curvature: Curvature, along: (direction: Vector) => number[]): number[] {
  let step = filled(slope.length, 0);
  let residual = along(scale(slope, -1));
  let direction = residual;
  let size = dot(residual, residual);
  const enough = Math.max(1e-6 * size, 1e-26 * dot(slope, slope));
  for (let i = 0; i < 25 && size > enough; i++) {
    const bent = along(curvature.times(direction));
    const rate = size / dot(direction, bent);
    if (!(rate > 0 && rate < Infinity)) break;
    step = addScaled(step, rate, direction);
    residual = addScaled(residual, -rate, bent);
    const next = dot(residual, residual);
    direction = addScaled(residual, next / size, direction);
    size = next;
  }
  return step;
}

/**
 * The feasible y that minimises gᵀ(y - x) + ½ (y - x)ᵀ B (y - x), from a feasible x, to within a hundredth of the fall.
 * As in Moré and Toraldo's method, a projected gradient step picks a face and conjugate gradients search it.
 */
export function minimiseModel(x: Vector, gradient: Vector, curvature: Curvature, constraints: Constraints): Vector {
  let best = { point: x, value: 0, slope: gradient };
  const descend = (direction: Vector): void => {
    for (let rate = 1; rate > 1e-6; rate /= 4) {
      const point = project(addScaled(best.point, rate, direction), constraints);
      const step = subtract(point, x);
      const bent = curvature.times(step);
      const value = dot(gradient, step) + dot(step, bent) / 2;
      if (value > best.value + 1e-12 * Math.abs(best.value)) continue;
      best = { point, value, slope: addScaled(gradient, 1, bent) };
      return;
    }
  };
  for (let round = 0; round < 10; round++) {
    const before = best.value;
    descend(scale(best.slope, -1 / curvature.diagonal));
    descend(stepOnFace(best.slope, curvature, faceOf(best.point, constraints)));
    if (before - best.value <= -0.01 * best.value) break;
  }
  return best.point;
}
