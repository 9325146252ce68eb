// The program that Jupyter starts, with the project's folder and a connection file.
import { createRequire } from "node:module";
import { join } from "node:path";
import { explainFailures, keepMessages, reachEarlierCells, replyWhenReady } from "./mend-tslab.js";

const [project, configPath] = process.argv.slice(2);
const require = createRequire(createRequire(join(project, "package.json")).resolve("tslab/package.json"));
for (const mend of [keepMessages, explainFailures, replyWhenReady, reachEarlierCells]) mend(require);
const { startKernel } = require("./dist/main.js") as { startKernel(options: object): void };
startKernel({ configPath, enableFindLocal: false });
