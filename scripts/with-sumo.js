// node scripts/with-sumo.js [--tools] PROGRAM.js ARGUMENTS…: sets up the build and SUMO, then runs the program.
import { setUp } from "./setup/project.js";
import { main, node } from "./setup/run.js";

await main((args) => {
  const tools = args[0] === "--tools";
  setUp(tools ? ["sumo", "sumoTools"] : ["sumo"]);
  node(args.slice(tools ? 1 : 0), { result: true });
});
