import { join } from "node:path";
import { escapeXml } from "../formats/xml.js";
import { optionsOf, packChoices, takenRoutes, type Option } from "./choices.js";
import { routerOptions } from "./free-flow.js";
import { writePieces, zoneAttributes } from "./inputs.js";
import type { Choices, Job, RouteTable } from "./job.js";
import { attribute, readVehicles } from "./outputs.js";
import { BrokenOutput, flags, runProgram, type Context } from "./program.js";
import { departureOrder, type Schedule } from "./schedule.js";

export const gawron = { "gawron.beta": 0.9, "gawron.a": 0.5, "max-alternatives": 5, "weights.expand": true } as const;

/**
 * One step of Gawron's method, by `duarouter`, on the travel times of the run just made. The gap is that run's:
 * the time that drivers would save on their best routes, over the time on the routes that they took.
 */
export async function reroute(
  job: Job,
  vehicles: Schedule,
  table: RouteTable,
  choices: Choices,
  context: Required<Context>,
): Promise<{ choices: Choices; gap: number }> {
  writePieces(join(context.folder, "known.xml"), alternativesXml(job, vehicles, table, choices));
  const options = {
    ...routerOptions,
    ...gawron,
    seed: job.settings.seed,
    "route-files": "known.xml",
    "weight-files": "times.xml",
    "output-file": "NUL",
    "alternatives-output": "chosen.xml",
  };
  return runProgram("duarouter", flags(options), context, () => {
    const before = takenRoutes(choices);
    const chosen = new Array<{ options: Option[]; taken: number }>(before.length);
    let [spent, least] = [0, 0];
    readVehicles(join(context.folder, "chosen.xml"), (v, text) => {
      const [head, ...routes] = text.split("<route");
      const options = routes.slice(1).map((route) => ({
        route: table.add(attribute(route, "edges")),
        cost: Number(attribute(route, "cost")),
        probability: Number(attribute(route, "probability")),
      }));
      chosen[v] = { options, taken: Number(attribute(routes[0] ?? head, "last")) };
      const costs = options.map(({ cost }) => cost);
      // A route that was dropped for its low probability cost at least as much as any that stayed.
      spent += options.find(({ route }) => route === before[v])?.cost ?? Math.max(...costs);
      least += Math.min(...costs);
    });
    const next = packChoices(before.length, (v) => {
      if (!chosen[v]) throw new BrokenOutput("left out a vehicle");
      return chosen[v];
    });
    return { choices: next, gap: spent > 0 ? 1 - least / spent : 0 };
  });
}

function* alternativesXml(job: Job, vehicles: Schedule, table: RouteTable, choices: Choices): Generator<string> {
  const zones = zoneAttributes(job);
  const edges = table.routes.map((route) => escapeXml(route));
  yield "<routes>\n";
  for (const v of departureOrder(vehicles)) {
    yield `<vehicle id="${v}" depart="${vehicles.time[v]}" ${zones[vehicles.cell[v]]}><routeDistribution last="${choices.taken[v]}">`;
    for (const { route, cost, probability } of optionsOf(choices, v)) {
      yield `<route cost="${cost.toFixed(2)}" probability="${probability.toFixed(8)}" edges="${edges[route]}"/>`;
    }
    yield "</routeDistribution></vehicle>\n";
  }
  yield "</routes>\n";
}
