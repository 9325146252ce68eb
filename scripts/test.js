// npm test [-- ARGUMENTS FOR VITEST]
import { programs } from "./setup/programs.js";
import { setUp } from "./setup/project.js";
import { main, node, npm, root } from "./setup/run.js";

await main((args) => {
  setUp(Object.keys(programs));
  npm(["run", "lint"], { cwd: root });
  // Tests that call these scripts must not compile again under the others' feet.
  const env = { ...process.env, DODE_NO_BUILD: "1" };
  node(["node_modules/vitest/vitest.mjs", "run", ...args], { cwd: root, env, result: true });
});
