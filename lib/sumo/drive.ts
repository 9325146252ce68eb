import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { routesXml, sumoOptions, writePieces } from "./inputs.js";
import type { Job, Traffic } from "./job.js";
import { attribute, cutShort, readVehicles } from "./outputs.js";
import { BrokenOutput, flags, runProgram, type Context } from "./program.js";
import type { Schedule } from "./schedule.js";

type Plan = Pick<Traffic, "routes" | "route" | "begin" | "end">;
export type Journeys = Pick<Traffic, "depart" | "seconds">;

/** Drivers choose routes on travel times averaged over this many seconds. */
export const travelTimePeriod = 900;

/** One run of `sumo`. It writes only what is asked for: each vehicle's journey, or edge times for the router, or both. */
export async function drive(
  job: Job,
  vehicles: Schedule,
  plan: Plan,
  wanted: { journeys: boolean; times: boolean },
  context: Required<Context>,
): Promise<Journeys | undefined> {
  const file = (name: string): string => join(context.folder, name);
  writePieces(file("routes.xml"), routesXml(vehicles, plan));
  if (wanted.times) {
    rmSync(file("times.xml"), { force: true });
    writeFileSync(
      file("measure.xml"),
      `<additional><edgeData id="times" file="times.xml" begin="${plan.begin}" period="${travelTimePeriod}" ` +
        `excludeEmpty="true" minSamples="1" writeAttributes="traveltime"/></additional>`,
    );
  }
  const options = {
    ...sumoOptions(job.settings, plan),
    "net-file": "net.xml",
    "route-files": "routes.xml",
    verbose: true,
    "duration-log.statistics": false,
    ...(wanted.times && { "additional-files": "measure.xml" }),
    ...(wanted.journeys && {
      "vehroute-output": "journeys.xml",
      "vehroute-output.exit-times": true,
      "vehroute-output.write-unfinished": true,
    }),
  };
  return runProgram("sumo", flags(options), context, (stdout) => {
    // Interrupted, SUMO closes its files and exits with 0. Only this line tells.
    const ended = Number(/Simulation ended at time: (\d+)/.exec(stdout)?.[1]);
    if (!(ended >= plan.end)) throw new BrokenOutput(`stopped before the simulation's end at ${plan.end} s`);
    if (wanted.times && !(existsSync(file("times.xml")) && readFileSync(file("times.xml")).includes("</meandata>"))) {
      throw cutShort("times.xml");
    }
    return wanted.journeys ? readJourneys(file("journeys.xml"), plan) : undefined;
  });
}

/** Where each vehicle's edges begin in `Traffic.seconds`. */
export function journeyStarts({ routes, route }: Pick<Traffic, "routes" | "route">): Int32Array {
  const sizes = routes.map((edges) => edges.split(" ").length);
  const starts = new Int32Array(route.length + 1);
  route.forEach((r, v) => (starts[v + 1] = starts[v] + sizes[r]));
  return starts;
}

function readJourneys(file: string, plan: Plan): Journeys {
  const starts = journeyStarts(plan);
  const depart = new Int32Array(plan.route.length).fill(-1);
  const seconds = new Int32Array(starts[plan.route.length]).fill(-1);
  readVehicles(file, (v, text) => {
    let time = parseInt(attribute(text, "depart"));
    if (!(time >= 0)) return;
    depart[v] = time;
    const exits = attribute(text, "exitTimes");
    for (let at = starts[v], from = 0; at < starts[v + 1]; at++) {
      const exit = wholeNumberAt(exits, from);
      if (exit < time) break;
      seconds[at] = exit - time;
      time = exit;
      if ((from = exits.indexOf(" ", from) + 1) === 0) break;
    }
  });
  return { depart, seconds };
}

/** Reads digits in place, which saves a string for every edge of every trip. With no digit there, -1. */
function wholeNumberAt(text: string, from: number): number {
  let value = -1;
  for (let digit; (digit = text.charCodeAt(from++) - 48) >= 0 && digit <= 9;) value = 10 * Math.max(0, value) + digit;
  return value;
}
