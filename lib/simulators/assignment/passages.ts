import { freeFlowSpeed } from "../../model/network.js";
import { siteKey, type Sensor } from "../../model/tables.js";
import { buildRows, type SparseMatrix } from "../../numerics/sparse.js";
import { filled, groupIndices } from "../../numerics/vector.js";
import type { Journeys } from "./journeys.js";

/** A counter on a route: after which of its edges, and the counter's rows in order of time. */
export interface Stop {
  position: number;
  rows: number[];
  /** The latest end among the rows up to each, which lets a search skip the earlier ones. */
  ends: number[];
}

/** For each route, the counters that it passes. */
export function stopsOnRoutes({ paths }: Journeys, sensors: readonly Sensor[]): Stop[][] {
  const sites = [...groupIndices(sensors, siteKey).values()].map((rows) => {
    const { edge, via = [], to } = sensors[rows[0]];
    let latest = -Infinity;
    rows.sort((i, j) => sensors[i].begin - sensors[j].begin);
    const ends = rows.map((row) => (latest = Math.max(latest, sensors[row].end)));
    return { edge, onward: to === undefined ? [] : [...via, to], rows, ends };
  });
  const onEdge = groupIndices(sites, ({ edge }) => edge);
  return paths.map((path) => {
    const stops: Stop[] = [];
    path.forEach(({ id }, position) => {
      for (const site of onEdge.get(id) ?? []) {
        const { onward, rows, ends } = sites[site];
        if (onward.every((next, k) => path[position + 1 + k]?.id === next)) stops.push({ position, rows, ends });
      }
    });
    return stops;
  });
}

/** The first of a stop's rows that can end after `time`. */
export function firstAfter({ ends }: Stop, time: number): number {
  let [low, high] = [0, ends.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (ends[middle] > time) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Returns a walker over the sensors that counted the vehicles of one cell; `at` is a place in `exits`. */
function passages(
  journeys: Journeys,
  sensors: readonly Sensor[],
): (cell: number, visit: (row: number, at: number) => void) => void {
  const { vehicles, traffic, starts, exits } = journeys;
  const stops = stopsOnRoutes(journeys, sensors);
  return (cell, visit) => {
    for (let v = vehicles.starts[cell]; v < vehicles.starts[cell + 1]; v++) {
      for (const stop of stops[traffic.route[v]]) {
        const at = starts[v] + stop.position;
        const time = exits[at];
        if (time < 0) break;
        for (let k = firstAfter(stop, time); k < stop.rows.length && sensors[stop.rows[k]].begin <= time; k++) {
          if (time < sensors[stop.rows[k]].end) visit(stop.rows[k], at);
        }
      }
    }
  };
}

export function countVehicles(journeys: Journeys, sensors: readonly Sensor[]): number[] {
  const counts = filled(sensors.length, 0);
  const walk = passages(journeys, sensors);
  journeys.job.cells.forEach((_, cell) => walk(cell, (row) => counts[row]++));
  return counts;
}

export function assignmentMatrix(journeys: Journeys, sensors: readonly Sensor[]): SparseMatrix {
  const { trips } = journeys.job;
  const walk = passages(journeys, sensors);
  return buildRows(trips.length, sensors.length, (cell, add) =>
    walk(cell, (row) => add(row, 1 / trips[cell])),
  ).transpose();
}

/** Distance over time, which is the space-mean speed. */
export function meanSpeeds(journeys: Journeys, sensors: readonly Sensor[]): number[] {
  const [counts, seconds] = [filled(sensors.length, 0), filled(sensors.length, 0)];
  const walk = passages(journeys, sensors);
  journeys.job.cells.forEach((_, cell) =>
    walk(cell, (row, at) => {
      counts[row]++;
      seconds[row] += journeys.traffic.seconds[at];
    }),
  );
  return sensors.map(({ edge: id }, row) => {
    const edge = journeys.job.network.edges.get(id)!;
    // Times are whole seconds, which on a short edge could give any speed.
    return Math.min(freeFlowSpeed(edge), seconds[row] > 0 ? (edge.length * counts[row]) / seconds[row] : Infinity);
  });
}
