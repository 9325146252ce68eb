import type { Random } from "./random.js";
import type { Minimum } from "./sqp.js";
import type { Vector } from "./vector.js";

export interface HoppingOptions {
  hops: number;
  random: Random;
  /** A hop moves each variable by up to this much. Default 0.5. */
  stepSize?: number;
  /** A minimum that is worse by Δ is accepted with probability exp(-Δ / temperature). Default 1. */
  temperature?: number;
}

/**
 * Basin-hopping (Wales and Doye 1997) with the rules and defaults of `scipy.optimize.basinhopping`: perturb, descend,
 * accept by Metropolis's test, and every 50 hops change the step size by a factor of 0.9 towards accepting half.
 * Returns the lowest minimum, and its value after the first descent and after each hop.
 */
export async function basinHopping(
  descend: (start: Vector, hop: number) => Promise<Minimum>,
  start: Vector,
  { hops, random, stepSize = 0.5, temperature = 1 }: HoppingOptions,
): Promise<Minimum & { history: number[] }> {
  let current = await descend(start, 0);
  let lowest = current;
  const history = [lowest.value];
  for (let hop = 1, accepted = 0; hop <= hops; hop++) {
    if (hop % 50 === 0) stepSize *= accepted / hop > 0.5 ? 1 / 0.9 : 0.9;
    const moved = current.x.map((value) => value + random.uniform(-stepSize, stepSize));
    const trial = await descend(moved, hop);
    const rise = trial.value - current.value;
    if (random.uniform() < (rise <= 0 ? 1 : Math.exp(-rise / temperature))) {
      current = trial;
      accepted++;
    }
    if (current.value < lowest.value) lowest = current;
    history.push(lowest.value);
  }
  return { ...lowest, history };
}
