import { saveScenario, scenarioFiles } from "../scenarios/folder.js";
import { gridScenario, type GridOptions, type Scenario } from "../scenarios/scenario.js";
import { claimFolder } from "./output-folder.js";

/** Generates a scenario into a folder. */
export async function generate(
  folder: string,
  options: GridOptions,
): Promise<{ scenario: Scenario; warnings: string[] }> {
  const scenario = await gridScenario(options);
  const out = await claimFolder(folder, { command: "generate", names: scenarioFiles });
  await saveScenario(folder, scenario);
  await out.seal();
  return { scenario, warnings: out.warnings };
}
