import { intervalKey, type Cell } from "../../model/tables.js";
import { byGroup, column, diagonal } from "../../numerics/sparse-algebra.js";
import { buildRows, type SparseMatrix } from "../../numerics/sparse.js";
import { groupIndices, min, pick, subtract, sum, type Vector } from "../../numerics/vector.js";
import type { ErrorSource } from "./error-source.js";
import type { Evidence } from "./evidence.js";

/** The ways in which the counts differ from the assignment matrix times the true demand. */
export function countErrors(evidence: Evidence, size: Vector, cells: readonly Cell[], demand: Vector): ErrorSource[] {
  const { sensors, sites, delays, detours, relief } = evidence;
  const source = (name: string, pattern: SparseMatrix | undefined, typical: number, doubt = 1.5): ErrorSource[] =>
    pattern?.values.length ? [{ name, of: "counts", pattern, typical, doubt }] : [];
  const counts = size.map((value, row) => (row < sensors.length ? value : 0));
  const others = subtract(size, counts);
  return [
    // Vehicles are whole, so no count is closer than a part of one.
    ...source("rounding", diagonal(size.map(() => 1)), 0.3, 0),
    ...source("count", diagonal(counts.map(Math.sqrt)), 0.1),
    ...source("large count", diagonal(counts), 0.01),
    ...source("sensor", byGroup(steady(counts, evidence.matrix.times(demand), sites), sites), 0.01),
    ...source("slip", slips(sensors, sites, size), 0.15),
    ...source("head start", headStart(evidence, cells, demand), 0.4, 0),
    ...source("queue", delays, 0.4, 1),
    // Queues that the real traffic lacks would ask for more trips, and those would lengthen them.
    ...source("false queues", relief, 0.5, 1),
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
 * Each counter's total, spread over time as predicted. A pattern that followed the counts themselves would explain any
 * counts exactly, with no trips at all.
 */
function steady(counts: Vector, predicted: Vector, sites: readonly string[]): number[] {
  const values = [...counts];
  for (const rows of groupIndices(sites, (site) => site).values()) {
    const factor = sum(pick(counts, rows)) / (sum(pick(predicted, rows)) + rows.length);
    for (const row of rows) values[row] = factor * (predicted[row] + 1);
  }
  return values;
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
