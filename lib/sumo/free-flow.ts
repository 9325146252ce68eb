import { join } from "node:path";
import { connectivity } from "../model/network.js";
import { comparePairs, pairKey } from "../model/tables.js";
import { groupIndices } from "../numerics/vector.js";
import { quiet, writePieces, zoneAttributes } from "./inputs.js";
import { networkHash, sha256, type Job } from "./job.js";
import { attribute, readVehicles } from "./outputs.js";
import { BrokenOutput, flags, runProgram, type Context } from "./program.js";

export const routerOptions = {
  ...quiet,
  "xml-validation.routes": "never",
  "net-file": "net.xml",
  "additional-files": "zones.xml",
  "with-taz": true,
} as const;

/** The few sets of pairs last routed, since an estimate asks for the same set again and again. */
const remembered = new Map<string, Promise<(string | undefined)[]>>();

/** For each cell the quickest route on empty roads, from any source to any sink, or undefined where there is none. */
export async function freeFlowRoutes(job: Job, context: Required<Context>): Promise<(string | undefined)[]> {
  const key = sha256(JSON.stringify([networkHash(job.network), job.zones, job.cells.map(pairKey)]));
  // Another caller's failure or interruption is not this one's.
  const known = remembered.has(key) && (await remembered.get(key)!.catch(() => undefined));
  if (known) return known;
  const routes = route(job, context);
  remembered.set(key, routes);
  if (remembered.size > 8) remembered.delete(remembered.keys().next().value!);
  return routes;
}

async function route(job: Job, context: Required<Context>): Promise<(string | undefined)[]> {
  const connected = connectivity(job);
  const pairs = [...groupIndices(job.cells, pairKey).values()]
    .filter(([i]) => connected(job.cells[i].origin, job.cells[i].destination))
    .sort(([i], [j]) => comparePairs(job.cells[i], job.cells[j]));
  const routes: (string | undefined)[] = job.cells.map(() => undefined);
  if (pairs.length === 0) return routes;
  const zones = zoneAttributes(job);
  writePieces(join(context.folder, "pairs.xml"), [
    "<routes>\n",
    ...pairs.map(([i], id) => `<trip id="${id}" depart="0" ${zones[i]}/>\n`),
    "</routes>\n",
  ]);
  // No --bulk-routing: up to SUMO 1.28 it can write wrong routes.
  const files = { "route-files": "pairs.xml", "output-file": "free.xml", "alternatives-output": "NUL" };
  return runProgram("duarouter", flags({ ...routerOptions, ...files }), context, () => {
    readVehicles(join(context.folder, "free.xml"), (id, text) => {
      for (const i of pairs[id]) routes[i] = attribute(text, "edges");
    });
    if (pairs.some(([i]) => !routes[i])) throw new BrokenOutput("left out a pair's route");
    return routes;
  });
}
