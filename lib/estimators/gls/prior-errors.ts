import { intervalKey, pairKey, type Cell } from "../../model/tables.js";
import { byGroup, column, diagonal } from "../../numerics/sparse-algebra.js";
import type { SparseMatrix } from "../../numerics/sparse.js";
import { groupIndices, mean, norm, pick, subtract, sum, type Vector } from "../../numerics/vector.js";
import type { ErrorSource } from "./error-source.js";

/**
 * The errors of a prior, each in proportion to `size`. Those of one cell or pair are its own. Others are shared:
 * by a zone or an interval, the level, a tilt between small and large cells, and the chance that the prior's roughness is only noise.
 */
export function priorErrors(
  cells: readonly Cell[],
  prior: Vector,
  size: Vector,
  informed: boolean,
): Record<"own" | "shared", ErrorSource[]> {
  const source = (name: string, pattern: SparseMatrix, typical: number, doubt: number): ErrorSource => ({
    name,
    of: "prior",
    pattern,
    typical,
    doubt,
  });
  const grouped = (keyOf: (cell: Cell) => string): SparseMatrix => byGroup(size, cells.map(keyOf));
  const average = mean(prior) || 1;
  const logs = prior.map((trips) => Math.log(trips / average + 0.1));
  const centre = sum(logs.map((log, i) => log * prior[i])) / (sum(prior) || 1);
  const [cell, pair, zone] = informed ? [0.18, 0.07, 0.03] : [0.35, 0.35, 0.2];
  const roughness = subtract(smoothed(cells, prior), prior);
  // No more of the roughness can be noise than the cells' errors could make.
  const noiseShare = ((cell * norm(prior)) / (norm(roughness) + 1e-9)) ** 2;
  return {
    own: [
      source("cell", diagonal(size), cell, 0.45),
      source("small cell", diagonal(size.map((trips) => Math.sqrt(average * (trips + 0.1 * average)))), 0.03, 0.7),
      source("pair", grouped(pairKey), pair, 0.8),
    ],
    shared: [
      source(
        "origin",
        grouped(({ origin }) => origin),
        zone,
        1.5,
      ),
      source(
        "destination",
        grouped(({ destination }) => destination),
        zone,
        1.5,
      ),
      source("interval", grouped(intervalKey), zone, 1.5),
      source("level", column(prior), 0.3, 0),
      source("tilt", column(prior.map((trips, i) => trips * (logs[i] - centre))), 0.08, 0),
      source("roughness", column(roughness), Math.min(0.6, noiseShare), 0),
    ],
  };
}

/** Each pair's total, spread over time as the whole demand is. */
function smoothed(cells: readonly Cell[], prior: Vector): number[] {
  const profile = new Map([...groupIndices(cells, intervalKey)].map(([key, rows]) => [key, mean(pick(prior, rows))]));
  const values = [...prior];
  for (const rows of groupIndices(cells, pairKey).values()) {
    const shape = rows.map((i) => profile.get(intervalKey(cells[i]))!);
    const factor = sum(pick(prior, rows)) / (sum(shape) || 1);
    rows.forEach((i, k) => (values[i] = factor * shape[k]));
  }
  return values;
}
