import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { edgeSeconds } from "../model/network.js";
import { max, min, sum, type Vector } from "../numerics/vector.js";
import { firstChoices, takenRoutes } from "./choices.js";
import { drive } from "./drive.js";
import { freeFlowRoutes } from "./free-flow.js";
import { writePieces, zonesXml } from "./inputs.js";
import { RouteTable, type Job, type Traffic } from "./job.js";
import { reroute } from "./reroute.js";
import { schedule } from "./schedule.js";
import { inWorkspace } from "./workspace.js";

export interface RunOptions {
  signal?: AbortSignal;
  /** Seconds for each program. */
  timeout?: number;
}

/** Runs one assignment in SUMO, on this machine. */
export function runJob(
  job: Job,
  { signal = new AbortController().signal, timeout }: RunOptions = {},
): Promise<Traffic> {
  return inWorkspace(async (folder) => {
    const context = { folder, signal, timeout: timeout ?? defaultTimeout(job) };
    writeFileSync(join(folder, "net.xml"), job.network.xml);
    writePieces(join(folder, "zones.xml"), zonesXml(job.zones));
    const table = new RouteTable();
    const freeFlow = new Int32Array(
      (await freeFlowRoutes(job, context)).map((route) => (route ? table.add(route) : -1)),
    );
    const quickest = table.routes.map((route) =>
      sum(route.split(" ").map((id) => edgeSeconds(job.network.edges.get(id)!))),
    );
    const base = { routes: table.routes, freeFlow, ...period(job, quickest) };
    const vehicles = schedule(job);

    if (job.settings.routeChoice === "fixed" || vehicles.cell.length === 0) {
      const plan = { ...base, route: vehicles.cell.map((cell) => freeFlow[cell]) };
      return { ...plan, ...(await drive(job, vehicles, plan, { journeys: true, times: false }, context))!, gaps: [] };
    }

    const alone = (cell: number) => ({ route: freeFlow[cell], cost: quickest[freeFlow[cell]], probability: 1 });
    let choices = firstChoices(vehicles, table, alone, job.start);
    const gaps: number[] = [];
    for (;;) {
      const plan = { ...base, route: takenRoutes(choices) };
      const last = isLast(gaps, job.settings.iterations);
      // A start from earlier routes may be settled at once, so that run is read as well.
      const mayEnd = last || (job.start !== undefined && gaps.length === 0);
      const journeys = await drive(job, vehicles, plan, { journeys: mayEnd, times: true }, context);
      const next = await reroute(job, vehicles, table, choices, context);
      gaps.push(next.gap);
      if (journeys && (last || next.gap < settledGap)) return { ...plan, ...journeys, gaps, choices };
      choices = next.choices;
    }
  });
}

/** Drivers draw their routes at random, which alone leaves a gap of 1 to 2%. */
const settledGap = 0.02;
const mostIterations = 15;

/** The coming iteration is the last if the gap was nil, or small twice running, or fell by under a tenth in two iterations. */
function isLast(gaps: Vector, iterations?: number): boolean {
  const done = gaps.length;
  if (iterations !== undefined) return done + 1 >= iterations;
  const stalled = done >= 4 && min(gaps.slice(-2)) > 0.9 * min(gaps.slice(0, -2));
  const settled = gaps[done - 1] < settledGap / 10 || (done >= 2 && max(gaps.slice(-2)) < settledGap);
  return done + 1 >= mostIterations || settled || stalled;
}

function period({ cells, settings }: Job, quickest: Vector): Pick<Traffic, "begin" | "end"> {
  const cooldown = settings.cooldown ?? 900 * Math.max(1, Math.ceil((1.25 * max(quickest)) / 900));
  return {
    begin: Math.floor(min(cells.map(({ begin }) => begin))),
    end: Math.ceil(max(cells.map(({ end }) => end)) + cooldown),
  };
}

/** Some hundred times what a run takes, so that only a hang meets it. */
function defaultTimeout({ network, trips, settings }: Job): number {
  return Math.ceil(60 + network.xml.length / 200_000 + sum(trips) * (settings.micro ? 0.2 : 0.02));
}
