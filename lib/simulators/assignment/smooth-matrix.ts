import { pairKey, type Sensor } from "../../model/tables.js";
import { buildRows, type SparseMatrix } from "../../numerics/sparse.js";
import { clamp, groupIndices } from "../../numerics/vector.js";
import { edgeTimes, freeFlowTimes } from "./edge-times.js";
import type { Journeys } from "./journeys.js";
import { firstAfter, stopsOnRoutes } from "./passages.js";

/** A cell's route shares lean on those of its pair in all intervals as much as on this many vehicles of its own. */
const pairWeight = 2;
/** Rarer routes would fill the matrix and tell nothing. */
const leastShare = 0.01;

/**
 * The assignment matrix to expect: each cell's departures, even over its interval, are split by route shares and
 * carried along each route at the mean travel times of the moment.
 */
export function smoothMatrix(journeys: Journeys, sensors: readonly Sensor[], freeFlow = false): SparseMatrix {
  const { cells } = journeys.job;
  const stops = stopsOnRoutes(journeys, sensors);
  const times = freeFlow ? freeFlowTimes : edgeTimes(journeys);
  const curves = journeys.paths.map((path) => path.map(times.driving));
  const shares = routeShares(journeys);
  return buildRows(cells.length, sensors.length, (cell, add) => {
    const { begin, end } = cells[cell];
    const slices = clamp(Math.round((end - begin) / 225), 1, 16);
    const clock = new Float64Array(slices + 1);
    for (const [route, share] of shares(cell)) {
      const waiting = times.waiting(journeys.paths[route][0]);
      for (let s = 0; s <= slices; s++) {
        const time = begin + ((end - begin) * s) / slices;
        clock[s] = time + waiting(time);
      }
      let passed = 0;
      for (const stop of stops[route]) {
        for (; passed <= stop.position; passed++) advance(clock, curves[route][passed]);
        for (let k = firstAfter(stop, clock[0]); k < stop.rows.length; k++) {
          const sensor = sensors[stop.rows[k]];
          if (sensor.begin >= clock[slices]) break;
          const until = Math.min(sensor.end, journeys.traffic.end);
          add(stop.rows[k], share * Math.max(0, sharePassed(clock, until) - sharePassed(clock, sensor.begin)));
        }
      }
    }
  }).transpose();
}

/** Moves the slices' borders over one edge. None overtakes another. */
function advance(clock: Float64Array, seconds: (time: number) => number): void {
  for (let s = 0; s < clock.length; s++) {
    clock[s] += seconds(clock[s]);
    if (s > 0 && clock[s] <= clock[s - 1]) clock[s] = clock[s - 1] + 1e-6;
  }
}

function sharePassed(clock: Float64Array, time: number): number {
  if (time <= clock[0]) return 0;
  const slices = clock.length - 1;
  for (let s = 0; s < slices; s++) {
    if (time < clock[s + 1]) return (s + (time - clock[s]) / (clock[s + 1] - clock[s])) / slices;
  }
  return 1;
}

/** From drivers' probabilities, which vary less than the routes that they happened to draw. */
function routeShares({ job, traffic, vehicles }: Journeys): (cell: number) => [route: number, share: number][] {
  const { choices, freeFlow } = traffic;
  if (!choices) return (cell) => (freeFlow[cell] < 0 ? [] : [[freeFlow[cell], 1]]);
  const tally = (cells: number[], into: Map<number, number>): Map<number, number> => {
    for (const cell of cells) {
      for (let k = choices.starts[vehicles.starts[cell]]; k < choices.starts[vehicles.starts[cell + 1]]; k++) {
        into.set(choices.route[k], (into.get(choices.route[k]) ?? 0) + choices.probability[k]);
      }
    }
    return into;
  };
  const ofPair = new Map(
    [...groupIndices(job.cells, pairKey)].map(([key, cells]) => [key, toShares(tally(cells, new Map()))]),
  );
  return (cell) => {
    const pair = ofPair.get(pairKey(job.cells[cell]))!;
    if (pair.length === 0) return freeFlow[cell] < 0 ? [] : [[freeFlow[cell], 1]];
    return toShares(tally([cell], new Map(pair.map(([route, share]) => [route, share * pairWeight]))));
  };
}

function toShares(weights: Map<number, number>): [number, number][] {
  const total = (entries: [number, number][]): number => entries.reduce((all, [, weight]) => all + weight, 0);
  const floor = Math.min(leastShare, 0.5 / weights.size) * total([...weights]);
  const kept = [...weights].filter(([, weight]) => weight >= floor);
  const whole = total(kept);
  return kept.map(([route, weight]) => [route, weight / whole]);
}
