import { gram } from "../../numerics/sparse-algebra.js";
import { buildRows, selectRows, type SparseMatrix } from "../../numerics/sparse.js";
import { pick, range, type Vector } from "../../numerics/vector.js";
import { combine } from "./blocks.js";
import type { ErrorSource } from "./errors.js";
import type { Evidence } from "./evidence.js";
import { longQueues } from "./long-queues.js";
import { outlierVariances } from "./outliers.js";

/** What is too large in one block of counts for any normal error. */
export interface Exceptions {
  rows: Vector;
  /** Those of the rows that were set aside. */
  outliers: Vector;
  /** Noise that explains it all, with a row for each of `rows`. */
  pattern: SparseMatrix;
  covariance: Float64Array;
}

/** Finds the exceptions among some rows, given the covariance of each source there and its deviation. */
export type Screen = (
  block: { rows: Vector; parts: readonly Float64Array[] },
  sources: readonly Pick<ErrorSource, "of">[],
  deviations: Vector,
) => Exceptions;

/** `flow` is the size of each count, and `informed` whether there is a prior. */
export function screening(
  { matrix, sites, delays }: Evidence,
  residual: Vector,
  flow: Vector,
  informed: boolean,
): Screen {
  return ({ rows, parts }, sources, deviations) => {
    const own = pick(residual, rows);
    const unreached = rows.map((row) => (matrix.rowSize(row) > 0 ? 0 : 1e12));
    const queues = longQueues(combine(parts, deviations, unreached), own, selectRows(delays, rows));
    // Real demand has a few very large pairs. A counter is not to blame for what one of those could explain.
    const generous = deviations.map((size, k) => size * (sources[k].of === "counts" ? 1 : informed ? 1.5 : 4));
    const excused = combine([gram(queues), ...parts], [1, ...generous], unreached);
    const added = outlierVariances(excused, own, pick(flow, rows), pick(sites, rows));
    const pattern = buildRows(rows.length, rows.length + queues.columns, (i, add) => {
      add(i, Math.sqrt(unreached[i] + added[i]));
      queues.eachInRow(i, (queue, value) => add(rows.length + queue, value));
    });
    return { rows, outliers: rows.filter((_, i) => added[i] > 0), pattern, covariance: gram(pattern) };
  };
}

/** The noise of all blocks, which between them hold each row once. */
export function joinExceptions(blocks: readonly Pick<Exceptions, "rows" | "pattern">[]): SparseMatrix {
  const places: { pattern: SparseMatrix; i: number; offset: number }[] = [];
  let offset = 0;
  for (const { rows, pattern } of blocks) {
    for (const i of range(rows.length)) places[rows[i]] = { pattern, i, offset };
    offset += pattern.columns;
  }
  return buildRows(places.length, offset, (row, add) =>
    places[row].pattern.eachInRow(places[row].i, (column, value) => add(places[row].offset + column, value)),
  );
}
