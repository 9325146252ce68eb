import type { Assignment } from "../model/assignment.js";
import type { Roads } from "../model/network.js";
import { checkNumber } from "../model/settings.js";
import { compareIds, finestIntervals, sensorsOn, type Counts } from "../model/tables.js";
import { seededRandom } from "../numerics/random.js";

export interface SensorSettings {
  /** The share of the arcs that have a sensor. Default 1. */
  coverage?: number;
  /** The standard deviation of a sensor's error, as a share of its count. Default 0. */
  noise?: number;
}

/** What sensors on the arcs see of an assignment. The sensors of a lower coverage are among those of a higher one. */
export function observe(
  { network, zones }: Roads,
  assignment: Assignment,
  { coverage = 1, noise = 0 }: SensorSettings,
  seed: number,
): Counts {
  checkNumber("coverage", coverage, { least: 1e-6, most: 1 });
  checkNumber("noise", noise, { most: 1 });
  const connectors = new Set(zones.flatMap(({ sources, sinks }) => [...sources, ...sinks]));
  const arcs = [...network.edges.values()].filter(({ id, cars }) => cars && !connectors.has(id)).map(({ id }) => id);
  const chosen = seededRandom(seed, "sensors")
    .shuffle(arcs.sort(compareIds))
    .slice(0, Math.max(1, Math.round(coverage * arcs.length)));
  const sensors = sensorsOn(chosen.sort(compareIds), finestIntervals(assignment.demand.cells));
  const random = seededRandom(seed, "noise");
  const read = (count: number): number => Math.max(0, Math.round(count * (1 + noise * random.normal())));
  return { sensors, values: assignment.counts(sensors).map(read) };
}
