import type { Problem } from "../../model/problem.js";
import { invert, type Inverse } from "../../numerics/positive-definite.js";
import { beside } from "../../numerics/sparse-algebra.js";
import { buildRows, type SparseMatrix } from "../../numerics/sparse.js";
import { pick, scale, subtract, sum, type Vector } from "../../numerics/vector.js";
import { combine, covariances, partition } from "./blocks.js";
import { cautious, countErrors } from "./count-errors.js";
import type { ErrorSource } from "./error-source.js";
import type { Evidence } from "./evidence.js";
import { joinExceptions, screening } from "./exceptions.js";
import { priorErrors } from "./prior-errors.js";
import { learnDeviations } from "./variances.js";

/** demand = mean + spread · u, and counts = matrix · demand + noise · w, where u and w are standard normal. */
export interface LinearGaussian {
  mean: Vector;
  spread: SparseMatrix;
  /** The columns of `spread` that belong to one cell or pair. */
  own: SparseMatrix;
  /** The other columns, which many cells share. */
  shared: SparseMatrix;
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
const sampledBlocks = 6;

/** The prior, or else the same rate of trips everywhere, scaled so that it gives as much traffic as was counted. */
export function scaledPrior(
  { cells, prior, constraints }: Problem,
  { matrix, target, standstill }: Evidence,
): number[] {
  const shape = prior && sum(prior) > 0 ? prior : cells.map(({ begin, end }) => (end - begin) / 900);
  const predicted = matrix.times(shape);
  const counted = sum(target.filter((_, row) => predicted[row] > 0));
  const { lower, upper } = constraints;
  return scale(shape, sum(predicted) > 0 ? counted / sum(predicted) : (standstill?.level ?? 1)).map((trips, i) =>
    lower[i] === upper[i] ? lower[i] : trips,
  );
}

/** Learns from the counts how the prior and the counts err. `size` is what the prior's errors are in proportion to. */
export function fitModel(problem: Problem, evidence: Evidence, mean: Vector, size: Vector, last?: Fit): Fit {
  const { matrix } = evidence;
  const predicted = matrix.times(mean);
  // A count that no trip reaches says nothing of the demand, nor of the noise.
  const target = evidence.target.map((count, row) => (matrix.rowSize(row) > 0 ? count : 0));
  const residual = subtract(target, predicted);
  const flow = target.map((count, row) => (count + predicted[row]) / 2 + 1);
  const ofPrior = priorErrors(problem.cells, mean, size, problem.prior !== undefined);
  const [own, shared] = [ofPrior.own, ofPrior.shared].map((some) =>
    some.map((source) => ({ ...source, pattern: withoutPinned(source.pattern, problem) })),
  );
  const ofCounts = countErrors(evidence, flow, problem.cells, mean);
  const sources = [...own, ...shared, ...ofCounts];

  const screen = screening(evidence, residual, flow, problem.prior !== undefined);

  const groups = partition(evidence);
  const stride = Math.ceil(groups.length / sampledBlocks);
  const sampled = groups
    .filter((_, b) => b % stride === 0)
    .map((rows) => ({ rows, parts: covariances(evidence, sources, rows) }));
  let learnt = sources.map(({ name, typical }) => last?.deviations.get(name) ?? typical);
  // Exceptions are judged by the deviations, and the deviations without them, so the first fit goes twice.
  for (let round = last ? 1 : 0; round < 2; round++) {
    const samples = sampled.map(({ rows, parts }) => ({
      residual: pick(residual, rows),
      parts,
      extra: screen({ rows, parts }, sources, learnt).covariance,
    }));
    learnt = learnDeviations(samples, sources, learnt);
  }
  const deviations = new Map(sources.map(({ name }, k) => [name, learnt[k]]));

  const join = (some: ErrorSource[]): SparseMatrix => {
    const used = ({ name }: ErrorSource): number =>
      problem.prior ? cautious(name, deviations.get(name)!) : deviations.get(name)!;
    return beside(
      some[0].pattern.rows,
      some.map(({ pattern }) => pattern),
      some.map(used),
    );
  };
  const [spread, noise] = [join([...own, ...shared]), join(ofCounts)];
  const both = [
    { of: "prior", pattern: spread },
    { of: "counts", pattern: noise },
  ] as const;
  const blocks = groups.map((rows) => {
    const parts = covariances(evidence, both, rows);
    const { covariance, ...exceptions } = screen({ rows, parts }, both, [1, 1]);
    return { ...exceptions, inverse: invert(combine([...parts, covariance], [1, 1, 1])) };
  });
  return {
    mean,
    spread,
    own: join(own),
    shared: join(shared),
    matrix,
    noise: beside(target.length, [noise, joinExceptions(blocks)], [1, 1]),
    target,
    blocks,
    deviations,
    outliers: blocks.flatMap(({ outliers }) => outliers).sort((a, b) => a - b),
  };
}

/** A cell whose bounds meet is known. */
function withoutPinned(pattern: SparseMatrix, { constraints: { lower, upper } }: Problem): SparseMatrix {
  if (lower.every((least, i) => least < upper[i])) return pattern;
  return buildRows(pattern.rows, pattern.columns, (i, add) => lower[i] < upper[i] && pattern.eachInRow(i, add));
}
