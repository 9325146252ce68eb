import { range } from "../numerics/vector.js";
import type { Job } from "./job.js";

/** The vehicles of a job, cell after cell. A vehicle's position here is its id in SUMO. */
export interface Schedule {
  cell: Int32Array;
  /** When it wants to depart. */
  time: Float64Array;
  /** The first vehicle of each cell, and after the last cell the number of vehicles. */
  starts: Int32Array;
}

/**
 * Spreads each cell's vehicles evenly over its interval. A SUMO flow, which the paper uses, starts at the interval's
 * first second. Otherwise each pair has an offset of its own, so that many small cells do not all depart at once.
 */
export function schedule({ zones, cells, trips, settings }: Job): Schedule {
  const starts = firstVehicles(trips);
  const cell = new Int32Array(starts[cells.length]);
  const time = new Float64Array(cell.length);
  const rank = new Map(zones.map(({ id }, i) => [id, i]));
  cells.forEach(({ origin, destination, begin, end }, i) => {
    // Multiples of irrational numbers fill [0, 1) evenly, along a row of the matrix and down a column.
    const offset = (0.5 + rank.get(origin)! * Math.SQRT2 + rank.get(destination)! * 0.6180339887498949) % 1;
    const headway = (end - begin) / trips[i];
    for (let k = 0; k < trips[i]; k++) {
      cell[starts[i] + k] = i;
      time[starts[i] + k] =
        settings.rounding === "paper"
          ? Math.floor((begin + k * headway) * 100) / 100
          : Math.max(begin, Math.floor(begin + (k + offset) * headway));
    }
  });
  return { cell, time, starts };
}

export function firstVehicles(trips: Job["trips"]): Int32Array {
  const starts = new Int32Array(trips.length + 1);
  trips.forEach((count, i) => (starts[i + 1] = starts[i] + count));
  return starts;
}

/** SUMO reads vehicles in order of departure. */
export const departureOrder = ({ time }: Schedule): number[] => range(time.length).sort((a, b) => time[a] - time[b]);
