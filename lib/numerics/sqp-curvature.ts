import { addScaled, dot, scale, type Vector } from "./vector.js";

const memory = 10;

/**
 * A positive definite stand-in B for the Hessian: BFGS updates from the last ten steps, on a multiple of the identity.
 * It is kept as a sum of outer products, so that time and memory grow only linearly with the variables.
 */
export class Curvature {
  private steps: { step: Vector; change: Vector }[] = [];
  private products: { vector: Vector; weight: number }[] = [];

  constructor(public diagonal: number) {}

  /** B v */
  times(v: Vector): number[] {
    const result = scale(v, this.diagonal);
    for (const { vector, weight } of this.products) {
      const factor = weight * dot(vector, v);
      for (let i = 0; i < result.length; i++) result[i] += factor * vector[i];
    }
    return result;
  }

  /** Learns from a step and the change in the gradient over it. */
  update(step: Vector, observed: Vector): void {
    const expected = this.times(step);
    const [modelled, measured] = [dot(step, expected), dot(step, observed)];
    if (!(modelled > 0)) return;
    // Powell's damping, as in SLSQP, keeps B positive definite where the function is flat or concave.
    const trust = measured >= 0.2 * modelled ? 1 : (0.8 * modelled) / (modelled - measured);
    const change = addScaled(scale(observed, trust), 1 - trust, expected);
    this.steps = [...this.steps, { step, change }].slice(-memory);
    // The usual yᵀy / sᵀy explodes at kinks, and where the gradient changes across an active constraint.
    this.diagonal = dot(step, change) / dot(step, step);
    this.products = [];
    for (const past of this.steps) {
      const bent = this.times(past.step);
      const size = dot(past.step, bent);
      if (!(size > 0)) continue;
      this.products.push(
        { vector: past.change, weight: 1 / dot(past.step, past.change) },
        { vector: bent, weight: -1 / size },
      );
    }
  }
}
