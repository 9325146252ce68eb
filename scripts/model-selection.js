// node scripts/with-sumo.js scripts/model-selection.js [JOBS]: computes the scores that notebook 06 reads.
import { fileURLToPath } from "node:url";
import { bestOfEachKind } from "../dist/estimators/surrogates/selection.js";
import { writeAtomic } from "../dist/formats/atomic.js";
import { drawSamples, gridSearch, learningCurves, loadScenario, neuralBackend, paperGrid } from "../dist/index.js";

const file = fileURLToPath(new URL("../data/model-selection/scores.json", import.meta.url));
const jobs = process.argv[2] === undefined ? undefined : Number(process.argv[2]);

const scenario = await loadScenario(undefined, { simulation: { routeChoice: "fixed", rounding: "paper" } });
const samples = await drawSamples(scenario.problem(), { jobs });
const learners = [...paperGrid(), { kind: "ridge" }];
const grid = await gridSearch(samples, { learners, jobs });
const smaller = await learningCurves(samples, { learners, jobs, sizes: [25, 50, 100] });
const scores = {
  format: "dode-model-selection",
  version: 1,
  simulatedWith: samples.simulatedWith,
  backend: await neuralBackend(),
  grid,
  curves: [...smaller, ...bestOfEachKind(grid)],
};
await writeAtomic(file, `${JSON.stringify(scores, undefined, 2)}\n`);
console.log(`Wrote ${file}`);
