import type { SimulationSettings } from "../model/assignment.js";
import { inspect } from "../model/checks/index.js";
import type { Finding } from "../model/errors.js";
import { readInputs, type ProblemFiles } from "./load.js";
export async function check(
  files: Partial<ProblemFiles> & { demand?: string; sensors?: string },
  settings: SimulationSettings = {},
): Promise<Finding[]> {
  return inspect({ ...(await readInputs(files as ProblemFiles)), simulation: settings });
}
