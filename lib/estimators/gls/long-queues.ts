import { denseTimes, invert } from "../../numerics/positive-definite.js";
import { buildRows, type SparseMatrix } from "../../numerics/sparse.js";
import { range, type Vector } from "../../numerics/vector.js";

/** In standard deviations. Lower than for a bad sensor, since long queues are common and nobody is blamed. */
const threshold = 3;

/**
 * Most queues are about as long as the simulated ones, and a few are many times longer. One deviation for all would let
 * those few pass as demand. This picks the columns of `delays` that the residual shows most clearly, one after another,
 * and returns them at the size that fits.
 */
export function longQueues(covariance: Float64Array, residual: Vector, delays: SparseMatrix): SparseMatrix {
  const n = residual.length;
  const queues = delays.transpose();
  const { starts, indices, values } = queues;
  const open = new Set(range(queues.rows).filter((queue) => queues.rowSize(queue) > 0));
  const inverse = invert(covariance).matrix;
  const chosen: { queue: number; size: number }[] = [];
  while (chosen.length < n / 8) {
    const weights = denseTimes(inverse, new Float64Array(residual));
    let best = { queue: -1, score: threshold ** 2, precision: 0 };
    for (const queue of open) {
      let [signal, precision] = [0, 0];
      for (let k = starts[queue]; k < starts[queue + 1]; k++) {
        signal += values[k] * weights[indices[k]];
        for (let l = starts[queue]; l < starts[queue + 1]; l++) {
          precision += values[k] * values[l] * inverse[indices[k] * n + indices[l]];
        }
      }
      if (signal ** 2 > best.score * precision) best = { queue, score: signal ** 2 / precision, precision };
    }
    if (!open.delete(best.queue)) break;
    const variance = (best.score - 1) / best.precision;
    chosen.push({ queue: best.queue, size: Math.sqrt(variance) });
    const pattern = new Float64Array(n);
    queues.eachInRow(best.queue, (row, value) => (pattern[row] = value));
    const line = denseTimes(inverse, pattern);
    const factor = variance / best.score;
    for (let i = 0; i < n; i++) for (let j = 0; j < n; j++) inverse[i * n + j] -= factor * line[i] * line[j];
  }
  return buildRows(chosen.length, n, (k, add) =>
    queues.eachInRow(chosen[k].queue, (row, value) => add(row, chosen[k].size * value)),
  ).transpose();
}
