import { dot, min, range, type Vector } from "../../numerics/vector.js";
import type { Layer } from "./layers.js";

/**
 * Ridge regression on centred data, in its dual form W = Xᵀ (X Xᵀ + λ I)⁻¹ Y, since samples are fewer than cells.
 * With no penalty given, it takes the one of least leave-one-out error, from 10⁻⁶ to 100 times the mean eigenvalue.
 */
export async function fitRidge(
  inputs: readonly Vector[],
  outputs: readonly Vector[],
  penalty: number | undefined,
  pause: () => Promise<void>,
): Promise<{ layer: Layer; penalty: number }> {
  const { EigenvalueDecomposition, Matrix } = await import("ml-matrix");
  const n = inputs.length;
  const gram = new Matrix(inputs.map((a) => inputs.map((b) => dot(a, b))));
  const typical = gram.trace() / n || 1;
  // Centring leaves the constant vector with eigenvalue 0. Lifted far up, it stands for the intercept, which is free.
  const lifted = gram.add((1e6 * typical) / n);
  const { eigenvectorMatrix: basis, realEigenvalues } = new EigenvalueDecomposition(lifted, { assumeSymmetric: true });
  const rotated = basis.transpose().mmul(new Matrix(outputs as number[][]));
  const solve = (lambda: number): { duals: InstanceType<typeof Matrix>; error: number } => {
    const inverses = realEigenvalues.map((value) => 1 / Math.max(value + lambda, 1e-8 * typical));
    const weighted = basis.clone().mulRowVector(inverses);
    const duals = weighted.mmul(rotated);
    // A sample's error when left out is its dual over its diagonal entry of the inverse.
    const diagonal = range(n).map((i) => dot(weighted.getRow(i), basis.getRow(i)));
    return { duals, error: duals.clone().divColumnVector(diagonal).norm() };
  };
  if (penalty === undefined) {
    const candidates = range(25).map((i) => typical * 10 ** (i / 3 - 6));
    const errors: number[] = [];
    for (const candidate of candidates) {
      await pause();
      errors.push(solve(candidate).error);
    }
    penalty = candidates[errors.indexOf(min(errors))];
  }
  const weights = new Matrix(inputs as number[][]).transpose().mmul(solve(penalty).duals);
  return {
    layer: { weights: Float32Array.from(weights.to1DArray()), biases: new Float32Array(weights.columns) },
    penalty,
  };
}
