import { createProblem } from "../../../lib/model/create-problem.js";
import { cellsOf, sensorsOn } from "../../../lib/model/tables.js";
import { seededRandom } from "../../../lib/numerics/random.js";
import { dot, range } from "../../../lib/numerics/vector.js";
import { linearSimulator } from "../../../lib/simulators/linear.js";
import { drawSamples } from "../../../lib/tasks/samples.js";

const hour = [{ begin: 0, end: 3600 }];
const pairs = ["ab", "ac", "ba", "bc", "ca", "cb"].map(([origin, destination]) => ({ origin, destination }));
const random = seededRandom(3);

/** Six cells that nine sensors fix exactly. */
export const cells = cellsOf(pairs, hour);
export const sensors = sensorsOn(
  range(9).map((i) => `e${i}`),
  hour,
);
export const truth = [4, 12, 7, 3, 15, 9];
export const matrix = range(9).map((row) => range(6).map((j) => (row === j ? 1 : 0) + random.uniform(0, 0.4)));
export const counts = { sensors, values: matrix.map((row) => dot(row, truth)) };
export const totals = { zones: ["a", "b", "c"], values: [18, 12, 26] };
export const run = { simulator: linearSimulator(matrix, sensors), progress: false };

export const problem = (changes = {}) => createProblem({ counts, pairs: { pairs }, totals, upper: 20, ...changes });
export const draw = (count, options = {}) => drawSamples(problem(), { ...run, count, ...options });
