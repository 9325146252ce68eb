// npm run bench [-- equilibrium evaluation samples start zones size]: by default all. Run it on an idle machine.
import { join } from "node:path";
import { execa } from "execa";
import { formatTable } from "../../dist/index.js";
import { root } from "../setup/run.js";
import { reference } from "./measure.js";
import { equilibrium, evaluation, samples, startUp } from "./speed.js";
import { largeZones } from "./zones.js";

const instances = Object.entries({ shipped: join(root, "data/grid"), "authors'": reference("paper-instance") }).filter(
  ([, folder]) => folder,
);

const grids = [
  { size: 4, routeChoice: "fixed" },
  { size: 12, routeChoice: "fixed" },
  { size: 4, intervals: 44, maxTrips: 17.5, routeChoice: "fixed" },
  { size: 4, intervals: 44, maxTrips: 17.5, routeChoice: "equilibrium" },
  { size: 12, intervals: 28, maxTrips: 2, routeChoice: "fixed" },
];

async function inTurn(items, measure) {
  const rows = [];
  for (const item of items) rows.push(await measure(item));
  return rows;
}
const onInstances = (measure) => () => inTurn(instances, ([name, folder]) => measure(name, folder));
const sized = async (grid) =>
  JSON.parse((await execa(process.execPath, [join(root, "scripts/bench/size.js"), JSON.stringify(grid)])).stdout);

const parts = {
  equilibrium: onInstances(equilibrium),
  evaluation: onInstances(evaluation),
  samples: onInstances(samples),
  start: startUp,
  zones: largeZones,
  size: () => inTurn(grids, sized),
};

for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts)) {
  if (!parts[name]) throw new Error(`There is no part "${name}". The parts are ${Object.keys(parts).join(", ")}.`);
  console.error(`Measuring: ${name}`);
  console.log(formatTable(await parts[name](), "markdown", { digits: 2 }));
}
