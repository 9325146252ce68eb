import { deviation, mean, type Vector } from "../../numerics/vector.js";

/** A value is scaled to (value - centre) / spread. */
export interface Scaling {
  centres: Vector;
  spreads: Vector;
}

/** Each column's mean if `centre`, and its standard deviation if `spread` and it varies; else 0 and 1. */
export function scalingOf(rows: readonly Vector[], { centre, spread }: { centre: boolean; spread: boolean }): Scaling {
  const columns = rows[0].map((_, j) => rows.map((row) => row[j]));
  return {
    centres: columns.map((column) => (centre ? mean(column) : 0)),
    spreads: columns.map((column) => (spread ? deviation(column) : 0)).map((size) => (size > 1e-9 ? size : 1)),
  };
}

export function rescale(row: Vector, { centres, spreads }: Scaling): number[] {
  return row.map((value, j) => (value - centres[j]) / spreads[j]);
}
