import type { SimulationSettings } from "../assignment.js";
import type { Finding } from "../errors.js";
import type { Roads } from "../network.js";
import type { ProblemInputs } from "../problem.js";
import type { Counts, Demand } from "../tables.js";
export function inspect({ network, counts }: ProblemInputs): Finding[] {
  return counts.sensors
    .filter(({ edge }) => network && !network.edges.has(edge))
    .map(({ edge }) => ({ severity: "error", message: `unknown edge ${edge}` }));
}
export function inspectSimulation(
  roads: Roads,
  demand: Demand,
  sensors: Pick<Counts, "sensors" | "source"> | undefined,
  settings: SimulationSettings,
): Finding[] {
  void [demand, settings];
  return sensors ? inspect({ ...roads, counts: { ...sensors, values: [] } }) : [];
}
