// node scripts/bench/size.js JSON: one estimate, in a process of its own so that its memory can be read.
import { demandRmse, estimate, gls, gridScenario } from "../../dist/index.js";
import { inScratch } from "./measure.js";

const { routeChoice, ...grid } = JSON.parse(process.argv[2]);
const scenario = await gridScenario({ ...grid, seed: 1, simulation: { routeChoice } });
const problem = scenario.problem({ prior: "LD" });
const before = performance.eventLoopUtilization();
const result = await inScratch((cache) => estimate(problem, gls(), { cache, progress: false }));
// One simulation runs at a time, so this process is idle exactly while it waits for SUMO.
const { active, idle } = performance.eventLoopUtilization(before);
const row = {
  cells: problem.cells.length,
  counts: problem.observed.values.length,
  trips: result.assignment.statistics.vehicles,
  routes: routeChoice,
  simulations: result.evaluations,
  "our code (s)": active / 1000,
  "SUMO (s)": idle / 1000,
  "our peak memory (MB)": Math.round(process.resourceUsage().maxRSS / 1024),
  "error / prior's": demandRmse(result.demand, scenario.truth) / demandRmse(scenario.priors.LD, scenario.truth),
};
console.log(JSON.stringify(row));
