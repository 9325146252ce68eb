import type { Zone } from "../model/network.js";
import { cellsOf, type Demand, type Totals } from "../model/tables.js";
import { seededRandom } from "../numerics/random.js";
import { groupIndices, max, pick, range, sum } from "../numerics/vector.js";

const intervalSeconds = 900;

/** Eq. 20: uniform from a twentieth of `maxTrips` up to it, which for the paper's 20 is U(1, 20). */
export function trueDemand(zones: readonly Zone[], intervals: number, maxTrips: number, seed: number): Demand {
  const random = seededRandom(seed, "truth");
  const cells = cellsOf(
    zones.flatMap((from) => zones.filter((to) => to !== from).map((to) => ({ origin: from.id, destination: to.id }))),
    range(intervals).map((i) => ({ begin: i * intervalSeconds, end: (i + 1) * intervalSeconds })),
  );
  return { cells, values: cells.map(() => random.uniform(maxTrips / 20, maxTrips)) };
}

/** The low-demand and high-demand priors of Eq. 22 and 23. */
export function priorsOf({ cells, values }: Demand, seed: number): { LD: Demand; HD: Demand } {
  const draw = (name: string, least: number): Demand => {
    const random = seededRandom(seed, name);
    return { cells, values: values.map((trips) => trips * (least + 0.3 * random.uniform())) };
  };
  return { LD: draw("LD", 0.7), HD: draw("HD", 0.9) };
}

/** The trips that leave each origin (Eq. 7). */
export function originTotals({ cells, values }: Demand): Totals {
  const leaving = groupIndices(cells, ({ origin }) => origin);
  return { zones: [...leaving.keys()], values: [...leaving.values()].map((rows) => sum(pick(values, rows))) };
}

/** Eq. 21. */
export const upperBound = ({ values }: Demand): number => 1.5 * max(values);
