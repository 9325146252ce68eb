import { InputError } from "../model/errors.js";
import type { Estimate } from "../model/estimate.js";
import { checkNumber } from "../model/settings.js";

/**
 * Ranks the edges where a new counter would tell most, each given that those before it are built. `gain` is the share
 * of the cells' summed variance that it would remove. The candidates are by default all edges without a counter.
 */
export function suggestSensors(
  { problem, uncertainty, holdout, method }: Estimate,
  { count = 5, edges }: { count?: number; edges?: readonly string[] } = {},
): { edge: string; gain: number }[] {
  if (!uncertainty) throw new InputError(`${method} does not say how sure it is: estimate with gls to place sensors`);
  const sensors = [...problem.observed.sensors, ...(holdout?.observed.sensors ?? [])];
  const counted = new Set(sensors.filter(({ to }) => to === undefined).map(({ edge }) => edge));
  const candidates = edges ?? [...(problem.roads?.network.edges.keys() ?? [])].filter((edge) => !counted.has(edge));
  return uncertainty.rankEdges(candidates, checkNumber("count", count, { least: 1, whole: true }));
}
