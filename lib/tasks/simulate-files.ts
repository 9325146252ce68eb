import { readSensors } from "../formats/counts.js";
import { readDemand, readNetwork, readZones, writeCounts, type ReadOptions } from "../formats/index.js";
import { resolveSettings } from "../simulators/open.js";
import { claimFolder } from "./output-folder.js";
import { simulate, type SimulateOptions, type Simulation } from "./simulate.js";
import { writeSummary } from "./summary.js";

export interface SimulationFiles extends ReadOptions {
  net: string;
  zones: string;
  demand: string;
  sensors?: string;
}

/** Files in, `counts.csv` and `summary.json` out. */
export async function simulateFiles(
  files: SimulationFiles,
  options: SimulateOptions & { out: string },
): Promise<Simulation> {
  const settings = resolveSettings(options);
  const [network, zones] = [await readNetwork(files.net), await readZones(files.zones)];
  const demand = await readDemand(files.demand, files);
  const sensors = files.sensors === undefined ? undefined : await readSensors(files.sensors, files);
  const inputs = Object.values(files).filter((file) => typeof file === "string");
  const out = await claimFolder(options.out, { command: "simulate", names: ["summary.json", "counts.csv"], inputs });
  const result = await simulate({ network, zones }, demand, { ...options, at: sensors });
  result.warnings = [...out.warnings, ...result.warnings];
  await writeCounts(out.path("counts.csv"), result.observed);
  const { statistics: trips, gaps, cached, warnings } = result;
  await writeSummary(out.path("summary.json"), "simulation", {
    trips,
    gaps,
    cached,
    warnings,
    settings: { simulation: settings, inputs: files },
  });
  await out.seal();
  return result;
}
