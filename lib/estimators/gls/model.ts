import type { Problem } from "../../model/problem.js";
import { invert, type Inverse } from "../../numerics/positive-definite.js";
import { beside, diagonal } from "../../numerics/sparse-algebra.js";
import { buildRows, type SparseMatrix } from "../../numerics/sparse.js";
import { filled, pick, range, scale, subtract, sum, type Vector } from "../../numerics/vector.js";
import { combine, covariances, partition } from "./blocks.js";
import { cautious, countErrors, priorErrors, type ErrorSource } from "./errors.js";
import type { Evidence } from "./evidence.js";
import { outlierVariances } from "./outliers.js";
import { learnDeviations } from "./variances.js";

/** demand = mean + spread · u, and counts = matrix · demand + noise · w, where u and w are standard normal. */
export interface LinearGaussian {
  mean: Vector;
  spread: SparseMatrix;
  /** The columns of `spread` that belong to one cell or pair. */
  own: SparseMatrix;
  /** Those that all cells share. */
  trends: SparseMatrix;
  matrix: SparseMatrix;
  noise: SparseMatrix;
  target: Vector;
  /** The inverse of the counts' covariance within each block. */
  blocks: readonly { rows: Vector; inverse: Inverse }[];
}

export interface Fit extends LinearGaussian {
  deviations: ReadonlyMap<string, number>;
  /** The rows that were set aside. */
  outliers: number[];
}

/** The most blocks from which the variances are learnt. */
const sampledBlocks = 5;

/** The prior, or else the same rate of trips everywhere, scaled so that it gives as much traffic as was counted. */
export function scaledPrior({ cells, prior, constraints }: Problem, { matrix, target }: Evidence): number[] {
  const shape = prior && sum(prior) > 0 ? prior : cells.map(({ begin, end }) => (end - begin) / 900);
  const predicted = matrix.times(shape);
  const counted = sum(target.filter((_, row) => predicted[row] > 0));
  const { lower, upper } = constraints;
  return scale(shape, sum(predicted) > 0 ? counted / sum(predicted) : 1).map((trips, i) =>
    lower[i] === upper[i] ? lower[i] : trips,
  );
}

/** Learns from the counts how the prior and the counts err. `size` is what the prior's errors are in proportion to. */
export function fitModel(problem: Problem, evidence: Evidence, mean: Vector, size: Vector, last?: Fit): Fit {
  const { matrix, sites } = evidence;
  const predicted = matrix.times(mean);
  // A count that no trip reaches says nothing of the demand, nor of the noise.
  const target = evidence.target.map((count, row) => (matrix.rowSize(row) > 0 ? count : 0));
  const residual = subtract(target, predicted);
  const flow = target.map((count, row) => (count + predicted[row]) / 2 + 1);
  const { own, shared, trends } = priorErrors(problem.cells, mean, size, problem.prior !== undefined);
  const sources = [...own, ...shared, ...trends]
    .map((source) => ({ ...source, pattern: withoutPinned(source.pattern, problem) }))
    .concat(countErrors(evidence, flow));

  const extra: number[] = target.map((_, row) => (matrix.rowSize(row) > 0 ? 0 : 1e12));
  const floor = [...extra];
  const screen = (rows: Vector, parts: Float64Array[], deviations: Vector): number[] => {
    const covariance = combine(parts, deviations, pick(floor, rows));
    const added = outlierVariances(covariance, pick(residual, rows), pick(flow, rows), pick(sites, rows));
    return rows.map((row, i) => (extra[row] = floor[row] + added[i]));
  };

  const groups = partition(evidence);
  const stride = Math.ceil(groups.length / sampledBlocks);
  const sampled = new Map(
    groups.filter((_, b) => b % stride === 0).map((rows) => [rows, covariances(evidence, sources, rows)]),
  );
  let deviations = sources.map(({ name, typical }) => last?.deviations.get(name) ?? typical);
  for (let round = last ? 1 : 0; round < 2; round++) {
    const samples = [...sampled].map(([rows, parts]) => ({
      residual: pick(residual, rows),
      parts,
      extra: screen(rows, parts, deviations),
    }));
    deviations = learnDeviations(samples, sources, deviations);
  }
  const learnt = new Map(sources.map(({ name }, k) => [name, deviations[k]]));
  if (problem.prior) deviations = deviations.map((deviation, k) => cautious(sources[k], deviation));
  const blocks = groups.map((rows) => {
    const parts = sampled.get(rows) ?? covariances(evidence, sources, rows);
    return { rows, inverse: invert(combine(parts, deviations, screen(rows, parts, deviations))) };
  });

  const join = (rows: number, keep: (source: ErrorSource) => boolean, more: SparseMatrix[] = []): SparseMatrix => {
    const kept = range(sources.length).filter((k) => keep(sources[k]));
    const patterns = [...pick(sources, kept).map(({ pattern }) => pattern), ...more];
    return beside(rows, patterns, [...pick(deviations, kept), ...filled(more.length, 1)]);
  };
  const among = (some: ErrorSource[]) => (source: ErrorSource) => some.some(({ name }) => name === source.name);
  return {
    mean,
    spread: join(mean.length, ({ of }) => of === "prior"),
    own: join(mean.length, among(own)),
    trends: join(mean.length, among([...shared, ...trends])),
    matrix,
    noise: join(target.length, ({ of }) => of === "counts", [diagonal(extra.map(Math.sqrt))]),
    target,
    blocks,
    deviations: learnt,
    outliers: range(extra.length).filter((row) => extra[row] > floor[row]),
  };
}

/** A cell whose bounds meet is known. */
function withoutPinned(pattern: SparseMatrix, { constraints: { lower, upper } }: Problem): SparseMatrix {
  if (lower.every((least, i) => least < upper[i])) return pattern;
  return buildRows(pattern.rows, pattern.columns, (i, add) => lower[i] < upper[i] && pattern.eachInRow(i, add));
}
