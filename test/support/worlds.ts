import { createProblem, estimate, gridScenario, linearSimulator } from "../../lib/index.js";
import { seededRandom } from "../../lib/numerics/random.js";
import { dot, range } from "../../lib/numerics/vector.js";

export const fixed = { routeChoice: "fixed" } as const;
export const silent = { progress: false } as const;

/** Eight zones and half an hour: a simulation takes about a tenth of a second. */
export const smallGrid = (options = {}) =>
  gridScenario({ size: 3, intervals: 2, maxTrips: 10, simulation: fixed, ...options });

/** A problem whose counts are `matrix` times the demand. The cells are dealt to `origins` origins, in order. */
export function linearWorld(matrix, counts, { prior, origins = 2, ...inputs } = {}) {
  const hour = { begin: 0, end: 3600 };
  const cells = matrix[0].map((_, j) => ({
    origin: `o${Math.floor((j * origins) / matrix[0].length)}`,
    destination: `d${j}`,
    ...hour,
  }));
  const sensors = matrix.map((_, i) => ({ edge: `e${i}`, ...hour }));
  const problem = createProblem({
    counts: { sensors, values: counts },
    ...(prior ? { prior: { cells, values: prior } } : { pairs: { pairs: cells } }),
    ...inputs,
  });
  const simulator = linearSimulator(matrix, sensors);
  return {
    problem,
    simulator,
    run: (method, options = {}) => estimate(problem, method, { simulator, ...silent, ...options }),
  };
}

/** Each cell passes about a fifth of the sensors. The prior is 20% low, and off by 20% in each cell. */
export function randomWorld(seed, rows, columns, share = 0.2) {
  const random = seededRandom(seed);
  const matrix = range(rows).map(() => range(columns).map(() => Number(random.uniform() < share)));
  const truth = range(columns).map(() => random.uniform(5, 40));
  const prior = truth.map((trips) => 0.8 * trips * Math.exp(0.2 * random.normal()));
  return { matrix, truth, prior, counts: matrix.map((row) => dot(row, truth)) };
}
