// node scripts/with-sumo.js scripts/table-1.js: computes the five instances that notebook 08 reads.
import { fileURLToPath } from "node:url";
import { writeAtomic } from "../dist/formats/atomic.js";
import { asPublished, gridScenario, reproduce } from "../dist/index.js";

const file = fileURLToPath(new URL("../data/table-1/instances.json", import.meta.url));
const instances = [];
for (const seed of [11, 1, 2, 3, 4]) {
  const { rows } = await reproduce([], { scenario: await gridScenario({ seed, simulation: asPublished }) });
  instances.push({
    seed,
    rows: rows.map(({ experiment, evaluations, priorRmse, demandRmse, countRmse }) => ({
      experiment,
      evaluations,
      priorRmse,
      demandRmse,
      countRmse,
    })),
  });
}
await writeAtomic(file, `${JSON.stringify({ format: "dode-table-1", version: 1, instances }, undefined, 1)}\n`);
console.log(`Wrote ${file}`);
