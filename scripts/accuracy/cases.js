// The synthetic cases. Each makes a problem and its truth from a seed; no estimator sees the truth.
import { createProblem, gridScenario, simulate } from "../../dist/index.js";
import { seededRandom } from "../../dist/numerics/random.js";
import { mean } from "../../dist/numerics/vector.js";
import { observe } from "../../dist/scenarios/sensors.js";

const fixed = { routeChoice: "fixed" };
const lognormal = (random, deviation) => Math.exp(deviation * random.normal() - deviation ** 2 / 2);

const shapes = {
  uniform: ({ values }) => values,
  // A few pairs carry most trips.
  skewed({ cells }, random) {
    const sizes = {};
    return cells.map(
      (cell) => (sizes[[cell.origin, cell.destination]] ??= lognormal(random, 0.9)) * lognormal(random, 0.2),
    );
  },
  // Every cell is drawn alone, and the second quarter hour is the rush.
  peaked: ({ cells, values }) => values.map((trips, i) => trips * [0.6, 1.4, 1.1, 0.5][cells[i].begin / 900]),
};

async function world(
  seed,
  { shape, made = fixed, estimated = fixed, sensing, level, deviation = 0.25, load = 0.7, broken },
) {
  const grid = await gridScenario({ seed, simulation: fixed });
  const random = seededRandom(seed, "accuracy");
  const drawn = shapes[shape](grid.truth, random);
  const trips = load * mean(grid.truth.values);
  const truth = { cells: grid.truth.cells, values: drawn.map((size) => (size * trips) / mean(drawn)) };
  const factor = level[seed % level.length];
  const prior = {
    cells: truth.cells,
    values: truth.values.map((trips) => trips * factor * lognormal(random, deviation)),
  };
  const counts = observe(grid, await simulate(grid, truth, { ...made, progress: false }), sensing, seed);
  if (broken) {
    const busiest = counts.sensors[counts.values.indexOf(Math.max(...counts.values))].edge;
    counts.values = counts.values.map((count, i) =>
      counts.sensors[i].edge === busiest ? Math.round(count / 3) : count,
    );
  }
  const { network, zones } = grid;
  return { truth, problem: createProblem({ network, zones, counts, prior, simulation: estimated }) };
}

const half = { sensing: { coverage: 0.5 }, level: [0.7, 1.3] };
const noisy = { shape: "uniform", sensing: { noise: 0.05 }, level: [0.8, 1.2], deviation: 0.15, load: 0.9 };
const equilibrium = { routeChoice: "equilibrium" };

export const cases = Object.fromEntries(
  Object.entries({
    "skewed, half the sensors": { ...half, shape: "skewed" },
    "peaked, half the sensors": { ...half, shape: "peaked" },
    "counts in equilibrium, fitted on fixed routes": { ...noisy, made: equilibrium },
    "counts on fixed routes, fitted in equilibrium": { ...noisy, estimated: equilibrium },
    // The microscopic model's junctions carry about half as much, and at the full load it locks up.
    "counts from the microscopic model": { ...noisy, made: { ...fixed, micro: true }, load: 0.5 },
    "the same, locked up": { ...noisy, made: { ...fixed, micro: true } },
    "one sensor broken": { ...noisy, broken: true },
  }).map(([name, settings]) => [name, (seed) => world(seed, settings)]),
);
