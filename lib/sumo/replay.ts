import { escapeXml } from "../formats/xml.js";
import { finestIntervals, type Interval } from "../model/tables.js";
import { routesXml, sumoOptions } from "./inputs.js";
import type { Job, Traffic } from "./job.js";
import { schedule } from "./schedule.js";

/**
 * The files, by name, with which plain `sumo -c demand.sumocfg` repeats a run and writes its edgeData. The network is
 * among them, so the folder can move, and no path has to survive SUMO's rules for lists of files.
 */
export function replayFiles(
  job: Job,
  traffic: Traffic,
  intervals: readonly Interval[],
): Record<string, string | Uint8Array> {
  const vehicles = schedule(job);
  const zones = job.cells.map(
    ({ origin, destination }) =>
      `<param key="origin" value="${escapeXml(origin)}"/><param key="destination" value="${escapeXml(destination)}"/>`,
  );
  const measures = finestIntervals(intervals)
    .filter(({ begin, end }) => end > traffic.begin && begin < traffic.end)
    .map(({ begin, end }, i) => `  <edgeData id="i${i}" file="demand.edgedata.xml" begin="${begin}" end="${end}"/>\n`);
  const options = Object.entries({
    "net-file": "demand.net.xml",
    "route-files": "demand.rou.xml",
    "additional-files": "demand.add.xml",
    ...sumoOptions(job.settings, traffic),
  }).map(([name, value]) => `  <${name} value="${value}"/>\n`);
  return {
    "demand.net.xml": job.network.xml,
    "demand.rou.xml": Buffer.concat(
      Array.from(
        routesXml(vehicles, traffic, (v) => zones[vehicles.cell[v]]),
        (piece) => Buffer.from(piece),
      ),
    ),
    "demand.add.xml": `<additional>\n${measures.join("")}</additional>\n`,
    "demand.sumocfg": `<configuration>\n${options.join("")}</configuration>\n`,
  };
}
