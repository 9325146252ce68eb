import { dot, filled, type Vector } from "./vector.js";

// Dense matrices here are square, and stored row after row. The variance fit inverts hundreds of them, which on flat
// typed arrays is several times as fast as in ml-matrix.

export function denseTimes(matrix: Float64Array, v: ArrayLike<number>): number[] {
  const n = v.length;
  const product = filled(n, 0);
  for (let i = 0; i < n; i++) {
    let total = 0;
    for (let j = 0, at = i * n; j < n; j++) total += matrix[at + j] * v[j];
    product[i] = total;
  }
  return product;
}

export interface Inverse {
  matrix: Float64Array;
  /** W, with inverse = W Wᵀ, stored column after column. */
  root: Float64Array;
  /** Of the matrix that was inverted. */
  logDeterminant: number;
}

/** The inverse of a positive definite matrix, by Cholesky's method. */
export function invert(matrix: Float64Array): Inverse {
  const n = Math.round(Math.sqrt(matrix.length));
  const lower = new Float64Array(n * n);
  let logDeterminant = 0;
  for (let i = 0; i < n; i++) {
    for (let j = 0; j <= i; j++) {
      const rest = matrix[i * n + j] - inner(lower, i * n, lower, j * n, j);
      // Rounding can take a pivot of a nearly singular matrix below zero.
      lower[i * n + j] = j < i ? rest / lower[j * n + j] : Math.sqrt(Math.max(rest, 1e-13 * matrix[i * n + i]));
    }
    logDeterminant += 2 * Math.log(lower[i * n + i]);
  }
  // Row j of `upper` is column j of the inverse of `lower`.
  const [upper, root, inverse] = [new Float64Array(n * n), new Float64Array(n * n), new Float64Array(n * n)];
  for (let j = 0; j < n; j++) {
    for (let i = j; i < n; i++) {
      const value = (Number(i === j) - inner(lower, i * n + j, upper, j * n + j, i - j)) / lower[i * n + i];
      upper[j * n + i] = root[i * n + j] = value;
    }
  }
  for (let i = 0; i < n; i++) {
    for (let j = 0; j <= i; j++)
      inverse[i * n + j] = inverse[j * n + i] = inner(upper, i * n + i, upper, j * n + i, n - i);
  }
  return { matrix: inverse, root, logDeterminant };
}

function inner(a: Float64Array, fromA: number, b: Float64Array, fromB: number, length: number): number {
  let total = 0;
  for (let k = 0; k < length; k++) total += a[fromA + k] * b[fromB + k];
  return total;
}

/** Solves K x = b by preconditioned conjugate gradients, until the residual is `tolerance` times b in size. */
export function conjugateGradients(
  times: (v: Vector) => number[],
  precondition: (v: Vector) => number[],
  b: Vector,
  { tolerance, start, most = 400 }: { tolerance: number; start?: Vector; most?: number },
): number[] {
  const x = start ? [...start] : filled(b.length, 0);
  const residual = start ? times(start).map((value, i) => b[i] - value) : [...b];
  const enough = tolerance ** 2 * dot(b, precondition(b));
  let direction = precondition(residual);
  let size = dot(residual, direction);
  for (let step = 0; step < most && size > enough; step++) {
    const image = times(direction);
    const rate = size / dot(direction, image);
    for (let i = 0; i < x.length; i++) {
      x[i] += rate * direction[i];
      residual[i] -= rate * image[i];
    }
    const preconditioned = precondition(residual);
    const next = dot(residual, preconditioned);
    const keep = next / size;
    direction = direction.map((value, i) => preconditioned[i] + keep * value);
    size = next;
  }
  return x;
}
