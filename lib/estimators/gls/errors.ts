import { intervalKey, pairKey, type Cell } from "../../model/tables.js";
import { byGroup, column, diagonal } from "../../numerics/sparse-algebra.js";
import { buildRows, type SparseMatrix } from "../../numerics/sparse.js";
import { groupIndices, mean, min, norm, pick, subtract, sum, type Vector } from "../../numerics/vector.js";
import type { Evidence } from "./evidence.js";

/** One way in which the prior or the counts err: by `pattern` times independent normal numbers of some deviation. */
export interface ErrorSource {
  name: string;
  /** Whether its rows are cells or counts. */
  of: "prior" | "counts";
  pattern: SparseMatrix;
  /** The deviation to expect before any count is seen. */
  typical: number;
  /** How far its logarithm may be from that, as a standard deviation. At 0 it is not learnt. */
  doubt: number;
}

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

/** The ways in which the counts differ from the assignment matrix times the true demand. */
export function countErrors(evidence: Evidence, size: Vector, cells: readonly Cell[], demand: Vector): ErrorSource[] {
  const { sensors, sites, delays, detours } = evidence;
  const source = (name: string, pattern: SparseMatrix | undefined, typical: number, doubt = 1.5): ErrorSource[] =>
    pattern?.values.length ? [{ name, of: "counts", pattern, typical, doubt }] : [];
  const counts = size.map((value, row) => (row < sensors.length ? value : 0));
  const others = subtract(size, counts);
  return [
    // Vehicles are whole, so no count is closer than a part of one.
    ...source("rounding", diagonal(size.map(() => 1)), 0.3, 0),
    ...source("count", diagonal(counts.map(Math.sqrt)), 0.1),
    ...source("large count", diagonal(counts), 0.01),
    ...source("sensor", byGroup(counts, sites), 0.01),
    ...source("slip", slips(sensors, sites, size), 0.15),
    ...source("head start", headStart(evidence, cells, demand), 0.4, 0),
    ...source("queue", delays, 0.4, 1),
    ...source("route", detours, 0.1, 2),
    ...source("route by interval", detours && byInterval(detours, sensors), 0.05),
    ...source("other terms", diagonal(others.map((value) => Math.sqrt(value + (0.1 * value) ** 2))), 0.2),
  ];
}

/**
 * Route errors are far from normal: a few large flows switch, and the rest stay. Where the counts show them at all, their
 * learnt size lets the large ones pass as demand, so it is tripled. Too much noise only leaves more to the prior.
 */
export function cautious(name: string, deviation: number): number {
  return name.startsWith("route") ? deviation * (1 + (2 * deviation ** 2) / (deviation ** 2 + 0.05 ** 2)) : deviation;
}

/**
 * Where in its interval a cell's first vehicle leaves is a convention, and a SUMO flow is half a vehicle ahead of an
 * even spread. From one interval to the next that cancels, so it shows in the first counts alone.
 */
function headStart({ matrix, sensors, sites }: Evidence, cells: readonly Cell[], demand: Vector): SparseMatrix {
  const start = min(cells.map(({ begin }) => begin));
  const passing = matrix.times(cells.map(({ begin }, j) => Number(begin === start && demand[j] >= 1)));
  const effect = passing.map(() => 0);
  for (const rows of groupIndices(sites.slice(0, sensors.length), (site) => site).values()) {
    const first = rows.find((row) => sensors[row].begin <= start && start < sensors[row].end);
    if (first !== undefined) effect[first] = sum(pick(passing, rows));
  }
  return column(effect);
}

/** A vehicle that slips over the end of an interval moves one count to the next. */
function slips(sensors: Evidence["sensors"], sites: readonly string[], size: Vector): SparseMatrix {
  const borders = new Map<string, { column: number; size: number }>();
  const ends = sensors.map(({ begin, end }, row) =>
    [begin, end].map((time) => {
      const key = `${time} ${sites[row]}`;
      if (!borders.has(key))
        borders.set(key, { column: borders.size, size: Math.sqrt((size[row] * 900) / (end - begin)) });
      return borders.get(key)!;
    }),
  );
  return buildRows(size.length, borders.size, (row, add) =>
    ends[row]?.forEach((border, k) => add(border.column, k === 0 ? border.size : -border.size)),
  );
}

/** The same pattern, drawn anew for each interval. */
function byInterval(pattern: SparseMatrix, sensors: Evidence["sensors"]): SparseMatrix {
  const numbers = new Map([...new Set(sensors.map(intervalKey))].map((key, number) => [key, number]));
  return buildRows(pattern.rows, pattern.columns * numbers.size, (row, add) => {
    if (row >= sensors.length) return;
    const offset = numbers.get(intervalKey(sensors[row]))! * pattern.columns;
    pattern.eachInRow(row, (draw, value) => add(offset + draw, value));
  });
}
