import { z } from "zod";
import { parseNetwork } from "../../formats/network.js";
import { walkXml } from "../../formats/xml.js";
import { limits } from "../../model/limits.js";
import { connectivity, type Network } from "../../model/network.js";
import { max, min, sum } from "../../numerics/vector.js";
import type { Job } from "../../sumo/job.js";
import { resolveSettings } from "../open.js";

const hash = z.string().regex(/^[0-9a-f]{64}$/);
const trips = z.array(z.int().min(0)).max(limits.cells);
const ids = z.array(z.string());
const [integers, floats] = [z.instanceof(Int32Array), z.instanceof(Float32Array)];

export const messageSchema = z.strictObject({
  version: z.number(),
  sumo: z.string(),
  network: hash,
  layout: hash,
  run: z.base64(),
  timeout: z.number().positive().max(2e6).optional(),
});

const layoutSchema = z.strictObject({
  zones: z.array(z.strictObject({ id: z.string(), sources: ids, sinks: ids })),
  cells: z
    .array(z.strictObject({ origin: z.string(), destination: z.string(), begin: z.number().min(0), end: z.number() }))
    .min(1),
});

const runSchema = z.strictObject({
  trips,
  settings: z.strictObject({
    routeChoice: z.enum(["fixed", "equilibrium"]),
    rounding: z.enum(["balanced", "paper"]),
    micro: z.boolean(),
    seed: z.int(),
    iterations: z.int().optional(),
    cooldown: z.number().optional(),
  }),
  start: z
    .strictObject({
      trips,
      routes: ids,
      choices: z.strictObject({
        starts: integers,
        route: integers,
        cost: floats,
        probability: floats,
        taken: integers,
      }),
    })
    .optional(),
});

function demand(holds: boolean, fault: string): void {
  if (!holds) throw new Error(`the job is refused: ${fault}`);
}

/** SUMO reads detectors, includes and outputs in a network file too, and those name paths. A worker opens none. */
export function validNetwork(xml: Uint8Array): Network {
  const network = parseNetwork(xml, "the job's network");
  walkXml(Buffer.from(network.xml).toString(), "the job's network", ({ name, attributes }) => {
    const named = [...Object.keys(attributes), name === "param" ? (attributes.key ?? "") : ""];
    const path = name === "include" || named.some((key) => /^(href|dest|output)$|file$/i.test(key));
    demand(!path, `its network has a <${name}> that names a file`);
  });
  return network;
}

/** A job from a stranger's data: only numbers in range, and ids that are in its own network. */
export function validJob(network: Network, layout: unknown, run: unknown): Job {
  const { zones, cells } = layoutSchema.parse(layout);
  const { trips, settings, start } = runSchema.parse(run);
  const drivable = (id: string): boolean => network.edges.get(id)?.cars === true;
  const known = new Set(zones.map(({ id }) => id));
  const connected = connectivity({ network, zones });
  demand(
    zones.every(({ sources, sinks }) => [...sources, ...sinks].every(drivable)),
    "a zone has an edge that cars cannot use",
  );
  demand(
    cells.every((cell) => known.has(cell.origin) && known.has(cell.destination)),
    "a cell has an unknown zone",
  );
  demand(
    cells.every(({ begin, end }) => begin < end),
    "a cell ends before it begins",
  );
  demand(
    max(cells.map(({ end }) => end)) - min(cells.map(({ begin }) => begin)) <= limits.seconds,
    "it lasts too long",
  );
  demand(
    trips.length === cells.length && sum(trips) <= limits.trips,
    "its trips do not fit its cells, or are too many",
  );
  demand(
    cells.every((cell, i) => trips[i] === 0 || connected(cell.origin, cell.destination)),
    "some trips have no route",
  );
  if (start) {
    const { starts, route, cost, probability, taken } = start.choices;
    const fits =
      start.trips.length === cells.length &&
      taken.length === sum(start.trips) &&
      starts.length === taken.length + 1 &&
      starts[0] === 0 &&
      [route, cost, probability].every(({ length }) => length === starts[taken.length]) &&
      taken.every((k, v) => k >= 0 && k < starts[v + 1] - starts[v]) &&
      route.every((r) => r >= 0 && r < start.routes.length) &&
      start.routes.every((edges) => edges.split(" ").every(drivable));
    demand(fits, "the routes that it starts from do not fit it");
  }
  return { network, zones, cells, trips, settings: resolveSettings(settings), start };
}
